// Takes each `style(scoped)` out of the markup, and names the class that stands for their scope.
import path from "node:path";
import type { Report } from "../../diagnostics/report.js";
import { spanIn, type Snippet } from "../../diagnostics/span.js";
import { stringOf } from "../js/values.js";
import type { Settings } from "../options.js";
import { isScopedStyle } from "../parse/scoped-style.js";
import { append, type OpenSnippet } from "../parse/snippets.js";
import { normalize } from "../parse/source.js";
import type { PugNode, Tag } from "../parse/tree.js";
import { pathInPackage } from "./package-path.js";
import type { StyleBlock, Styles } from "./tree.js";

export const isStyleNode = (node: PugNode): node is Tag =>
  node.type === "Tag" && isScopedStyle(node);

/** The languages that bundlers know, under the extensions that they know them by. */
const LANGUAGES = ["css", "scss", "sass", "less", "styl", "stylus", "pcss", "postcss", "sss"];

function attributesOf({ attributes, spreads }: Tag, report: Report): Map<string, string> {
  const known = new Map<string, string>();
  for (const { name, value, span } of attributes) {
    const text = stringOf(value?.node);
    if (name === "scoped" || name === "type") continue;
    if (name === "src" && text) report.warn("src-of-scoped-style", span, { path: text });
    else if (text === undefined || (name !== "lang" && name !== "media")) {
      report.warn("ignored-style-attribute", span, { name });
    } else if (name === "lang" && !LANGUAGES.includes(text)) {
      report.error("unknown-style-language", span, { lang: text, known: LANGUAGES.join(", ") });
    } else known.set(name, text);
  }
  for (const { span } of spreads) {
    report.warn("ignored-style-attribute", span, { name: "&attributes" });
  }
  return known;
}

/** A `style` that stays an element, though it is written as if a compiler took it. */
export function warnOfStyleElement(tag: Tag, report: Report): void {
  if (tag.name !== "style") return;
  if (isScopedStyle(tag)) return report.warn("nested-scoped-style", tag.span);
  for (const { name, value, span } of tag.attributes) {
    const lang = stringOf(value?.node) ?? "";
    if (name === "lang" && /^(s[ac]ss|less|styl(us)?)$/.test(lang)) {
      report.warn("uncompiled-style", span, { lang });
    }
  }
}

/** The text under the tag, in one piece for each file that it comes from. */
function textsOf({ children }: Tag, report: Report): Snippet[] {
  const texts: OpenSnippet[] = [];
  for (const child of children) {
    const last = texts.at(-1);
    if (child.type !== "Text") report.error("code-in-scoped-style", child.span);
    else if (last?.span.file === child.span.file) append(last, child);
    else texts.push({ text: child.text, span: child.span, anchors: child.anchors?.slice() });
  }
  return texts.filter(({ text }) => text.trim() !== "");
}

/** A string, a comment, or else Vue's `v-bind(…)`. */
const V_BIND =
  /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\*.*?\*\/|(?<![:(])\/\/[^\n]*|(?<![\w-])(v-bind)\(/gs;

function warnOfVueBindings(code: Snippet, report: Report): void {
  for (const { 1: word, index } of code.text.includes("v-bind(")
    ? code.text.matchAll(V_BIND)
    : []) {
    if (word) report.warn("v-bind-in-style", spanIn(code, index, index + word.length));
  }
}

function blocksOf(tag: Tag, isShared: boolean, report: Report): StyleBlock[] {
  const attributes = attributesOf(tag, report);
  return textsOf(tag, report).map((code) => {
    warnOfVueBindings(code, report);
    // `include theme.scss` needs no `lang`.
    const extension = path.extname(code.span.file.path ?? "").slice(1);
    const lang = attributes.get("lang") ?? (LANGUAGES.includes(extension) ? extension : "css");
    return { code, lang, media: attributes.get("media"), isShared, span: tag.span };
  });
}

/** Two rounds of FNV-1a, as eight letters and digits. Loading node:crypto would slow the command. */
function hash(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (low >>> 13), 0x01000193);
  }
  const digits = (half: number): string => (half >>> 0).toString(36).padStart(4, "0").slice(-4);
  return digits(low) + digits(high);
}

/**
 * The class comes from the template's name and text, so that every machine and every tool gives the
 * same one. The same text can mean other styles in another folder, as with `url(./a.png)`, and then
 * the path counts too. A dev server goes by the path alone, which no edit changes.
 */
function scopeOf(name: string, blocks: readonly StyleBlock[], settings: Settings): string {
  const { bundler, filename, host } = settings;
  if (bundler?.isServing) return `p-${hash(bundler.path)}`;
  const usesFiles = blocks.some(
    ({ code, lang }) => lang !== "css" || /@import|url\(\s*["']?\./i.test(code.text),
  );
  const texts = blocks.flatMap(({ span, code }) => [normalize(span.file.text), code.text]);
  const place = usesFiles && filename ? (pathInPackage(filename, host) ?? bundler?.path) : "";
  return `p-${hash([name, place, ...texts].join("\0"))}`;
}

export function analyzeStyles(
  nodes: readonly PugNode[],
  name: string,
  settings: Settings,
  report: Report,
): Styles | undefined {
  // A file that is included twice gives its styles once.
  const tags = new Map(nodes.filter(isStyleNode).map((tag) => [tag.span, tag]));
  if (tags.size === 0) return undefined;
  const isShared = ({ span: { file } }: Tag): boolean =>
    file.path !== settings.filename &&
    nodes.some(({ type, span }) => type === "Mixin" && span.file === file);
  const blocks = [...tags.values()].flatMap((tag) => blocksOf(tag, isShared(tag), report));
  return { scope: scopeOf(name, blocks, settings), blocks };
}
