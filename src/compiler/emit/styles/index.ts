// The styles of a template, as scoped CSS or as sheets for a bundler.
import path from "node:path";
import type { Root } from "postcss";
import type { Report } from "../../../diagnostics/report.js";
import type { Snippet } from "../../../diagnostics/span.js";
import type { Styles } from "../../analyze/tree.js";
import type { ScopedElement } from "../../lower/tree.js";
import type { Settings, SourceMap } from "../../options.js";
import { Mappings } from "../client/source-map.js";
import { scopeBlock, spanOfNode } from "./block.js";
import { inPlace } from "./bundled.js";
import { keyframesIn } from "./keyframes.js";
import { postcss } from "./postcss.js";

export interface StyleOutput {
  /** All the scoped CSS, unless a bundler takes the sheets. */
  readonly css?: string;
  readonly map?: SourceMap;
  /** What the module imports to get its styles. */
  readonly imports: readonly string[];
}

interface Scoped {
  readonly root: Root;
  readonly code: Snippet;
}

function print(blocks: readonly Scoped[], { filename }: Settings): { css: string; map: SourceMap } {
  const mappings = new Mappings(filename);
  let css = "";
  let line = 1;
  let lineStart = 0;
  const write = (text: string): void => {
    for (const { index } of text.matchAll(/\n/g))
      [line, lineStart] = [line + 1, css.length + index + 1];
    css += text;
  };
  for (const { root, code } of blocks) {
    postcss().stringify(root, (text, node, part) => {
      if (node?.source && part !== "end") {
        mappings.mark(line, css.length - lineStart, spanOfNode(node, code));
      }
      write(text);
    });
    if (!css.endsWith("\n")) write("\n");
  }
  const map = mappings.toMap();
  return { css, map: { ...map, file: map.file.replace(/js$/, "css") } };
}

/** A relative URL must reach its file from where the sheet is written, as an import must. */
function rewriteUrls({ root, code }: Scoped, { host }: Settings): void {
  root.walkDecls((declaration) => {
    declaration.value = declaration.value.replace(
      /url\(\s*(["']?)(\.\.?\/[^"'?#)]*?)([?#][^"')]*)?\1\s*\)/gi,
      (whole, _quote, url: string, rest = "") => {
        const moved = host.rewriteImport(url, code.span.file.path);
        return moved === undefined || moved === url ? whole : `url("${moved}${rest}")`;
      },
    );
  });
}

/** PostCSS parses these, and a browser would skip them in silence. */
function refuseSass({ root, code }: Scoped, report: Report): void {
  root.walk((node) => {
    const word = node.type === "decl" ? node.prop : node.type === "atrule" ? `@${node.name}` : "";
    if (!/^(\$|@(use|forward|include|extend)$)/.test(word)) return;
    report.error("invalid-css", spanOfNode(node, code), { reason: `\`${word}\` is Sass` });
  });
}

/** Takes out the comments and the layout of a sheet that travels inside a module. */
function compact(root: Root): void {
  root.walkComments((comment) => void comment.remove());
  root.raws.after = "";
  root.walk((node) => {
    const between = node.type === "decl" ? ":" : "";
    Object.assign(node.raws, { before: "", after: "", between, semicolon: false });
  });
  // A statement at the end needs its semicolon, since another block may follow.
  root.raws.semicolon = true;
}

/** Reports the faults of plain CSS. Another language is for a bundler to judge. */
export function checkStyles(
  { scope, blocks }: Styles,
  elements: readonly ScopedElement[],
  report: Report,
): void {
  for (const block of blocks.filter(({ lang }) => lang === "css")) {
    report.recover(() => scopeBlock(block, { scope, keyframes: [] }, elements, report));
  }
}

export function emitStyles(
  { scope, blocks }: Styles,
  elements: readonly ScopedElement[],
  settings: Settings,
  report: Report,
): StyleOutput {
  const { bundler } = settings;
  const keyframes = [...new Set(blocks.flatMap(({ code }) => keyframesIn(code.text)))];
  const scoped: Scoped[] = [];
  const imports: string[] = [];
  for (const [index, block] of blocks.entries()) {
    const { code, lang, media, span } = block;
    const sheet = { scope, keyframes, media };
    // Plain CSS is scoped even for a bundler, which finds its faults and its idle selectors.
    const root =
      lang === "css" ? report.recover(() => scopeBlock(block, sheet, elements, report)) : undefined;
    if (bundler) {
      const file = code.span.file.path;
      const specifier = bundler.importSheet({ ...sheet, index, file, lang, text: inPlace(block) });
      if (specifier !== undefined) imports.push(specifier);
    } else if (lang !== "css") report.error("style-needs-bundler", span, { lang });
    else if (root) scoped.push({ root, code });
  }
  if (bundler) return { imports };

  for (const { root, code } of scoped) {
    root.walkAtRules(/^import$/i, (rule) =>
      report.warn("import-in-scoped-style", spanOfNode(rule, code)),
    );
  }
  if (settings.css === "inject") {
    for (const block of scoped) refuseSass(block, report);
    for (const { root } of scoped) compact(root);
    return { imports, css: scoped.map(({ root }) => root.toString()).join("") };
  }
  for (const block of scoped) rewriteUrls(block, settings);
  const name = settings.cssFile ?? `${path.parse(settings.filename ?? "template").name}.css`;
  return { imports: name ? [`./${name}`] : [], ...print(scoped, settings) };
}
