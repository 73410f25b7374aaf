// Runs Babel's own transforms over a printed module. Babel takes a third of a second to load, so
// only a module that needs one of them gets here.
import { createRequire } from "node:module";
import type * as Babel from "@babel/core";
import type * as t from "@babel/types";
import type { SourceFile } from "../../../diagnostics/span.js";
import { at, spaced } from "../../js/notes.js";
import { eachChild } from "../../js/walk.js";
import { print, type Output } from "./print.js";
import { traceThrough } from "./source-map.js";

const require = createRequire(import.meta.url);

/** Babel would look for a plugin's name in the user's folder, so it is given the plugin itself. */
export const plugin = (name: string, options: object): Babel.PluginItem => [require(name), options];

/** Gives each node its span in the text that Babel read, and keeps the empty lines of that text. */
function markOrigins(node: t.Node, file: SourceFile, isStatement: boolean): void {
  if (node.loc) {
    const start = node.loc.start.index;
    at({ file, start, end: node.loc.end.index }, node);
    const followsEmptyLine = file.text.startsWith("\n\n", start - node.loc.start.column - 2);
    if (followsEmptyLine && isStatement) spaced(node);
  }
  eachChild(node, (child, key) =>
    markOrigins(child, file, key === "body" && node.type === "BlockStatement"),
  );
}

export function transform({ code, map }: Output, plugins: Babel.PluginItem[]): Output {
  const { transformSync }: typeof Babel = require("@babel/core");
  const result = transformSync(code, {
    plugins,
    ast: true,
    // Babel's own printing would put all of the markup on a few long lines.
    code: false,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    highlightCode: false,
  });
  const body = result?.ast?.program.body ?? [];
  const file = { path: undefined, text: code };
  for (const statement of body) markOrigins(statement, file, true);
  const printed = print(body, { sourceMap: map !== null });
  return { code: printed.code, map: map && printed.map && traceThrough(printed.map.mappings, map) };
}

/** Babel's reason, if the error is its refusal of some code. Its place in the printed text is left out. */
export function refusalIn(error: unknown): string | undefined {
  if (!(error instanceof Error && "code" in error && /^BABEL_/.test(`${error.code}`))) return;
  return /^(?:unknown(?: file)?: )?(.*?)\.?(?: \(\d+:\d+\))?$/m.exec(error.message)?.[1];
}
