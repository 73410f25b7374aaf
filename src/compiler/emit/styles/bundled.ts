// A sheet on its way through a bundler: it leaves as it was written, so that Sass, PostCSS and
// `url()` are the bundler's to handle, and it is scoped when it comes back as plain CSS.
import { lineAndColumn } from "../../../diagnostics/span.js";
import type { StyleBlock } from "../../analyze/tree.js";
import { postcss } from "./postcss.js";
import { scopeRoot, type SheetScope } from "./scope.js";

/** One block of a template's styles. It is plain data. */
export interface Sheet extends SheetScope {
  /** Its position among the template's sheets. */
  readonly index: number;
  /** The file that holds the text, which is where its relative URLs start. */
  readonly file: string | undefined;
  /** The extension that names its language, such as `css` or `scss`. */
  readonly lang: string;
  /** Not yet scoped. Each line is where it is in `file`, so any tool's errors name the right line. */
  readonly text: string;
}

export function inPlace({ code, lang }: StyleBlock): string {
  const { line, column } = lineAndColumn(code.span);
  // In these languages, an indent has a meaning.
  const indent = /^(sass|styl|stylus|sss)$/.test(lang) ? "" : " ".repeat(column - 1);
  return `${"\n".repeat(line - 1)}${code.text.replace(/^(?=.)/gm, indent)}\n`;
}

/**
 * Scopes what the bundler has made of a sheet. `map` leads from the result to `css`, which it calls
 * `from`. A fault is thrown as PostCSS's `CssSyntaxError`, with a `reason`, a `line` and a `column`.
 */
export function scopeSheet(
  css: string,
  sheet: SheetScope,
  { from, sourceMap }: { from?: string; sourceMap?: boolean } = {},
): { css: string; map: string | undefined } {
  const root = postcss().parse(css, { from, map: { prev: false } });
  scopeRoot(root, sheet);
  const map = sourceMap ? { inline: false, annotation: false, prev: false } : false;
  const result = root.toResult({ to: from, map });
  return { css: result.css, map: result.map?.toString() };
}
