import type { PartialMessage } from "esbuild";
import type { Diagnostic, Location } from "../../diagnostics/diagnostic.js";
import { lineStarts } from "../../diagnostics/span.js";
import { sourceOf } from "../../host/script-errors.js";

/** esbuild draws its own frame, from the line's text and a column that counts bytes from 0. */
function locationOf(at: Location, endColumn = at.column): PartialMessage["location"] {
  const { filename: file, line, column } = at;
  const source = file === undefined ? undefined : sourceOf(file);
  if (!source) return { file };
  const [lineText = ""] = source.text.slice(lineStarts(source)[line - 1]).split(/[\r\n]/, 1);
  const bytes = (from: number, to: number): number => Buffer.byteLength(lineText.slice(from, to));
  const length = bytes(column - 1, endColumn - 1);
  return { file, line, lineText, column: bytes(0, column - 1), length };
}

export function messageOf(diagnostic: Diagnostic): PartialMessage {
  const { message, code, line, endLine, endColumn, includedFrom } = diagnostic;
  return {
    text: `${message} [${code}]`,
    location: locationOf(diagnostic, endLine === line ? endColumn : Infinity),
    notes: includedFrom.map((at) => ({ text: "Included from here:", location: locationOf(at) })),
  };
}
