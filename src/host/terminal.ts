import path from "node:path";
import { diagnosticsIn, formatDiagnostic, type Diagnostic } from "../diagnostics/diagnostic.js";

/** A path as the user would type it: from the working folder, unless it lies far outside. */
export function showPath(file: string): string {
  const relative = path.relative(process.cwd(), file) || ".";
  const absolute = path.resolve(file);
  const isFar = relative.startsWith(path.join("..", "..", "..")) || relative.endsWith(absolute);
  return isFar && relative.startsWith("..") ? absolute : relative;
}

/** `1 error`, `2 errors`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

const STYLES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39] };

function hasColour(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return stream.isTTY === true && TERM !== "dumb";
}

/** Styles text where the stream shows colour. */
export function paint(
  style: keyof typeof STYLES,
  text: string,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  const [on, off] = STYLES[style];
  return hasColour(stream) ? `\x1b[${on}m${text}\x1b[${off}m` : text;
}

/** Prints a diagnostic, or each error of a PugmError. */
export function printDiagnostic(
  diagnostic: Diagnostic,
  stream: NodeJS.WriteStream = process.stderr,
): void {
  for (const one of diagnosticsIn(diagnostic)) printOne(one, stream);
}

function printOne(diagnostic: Diagnostic, stream: NodeJS.WriteStream): void {
  const { severity, code, frame } = diagnostic;
  const colour = severity === "error" ? "red" : "yellow";
  const text = formatDiagnostic(diagnostic, showPath)
    .replace(`${severity}: `, () => `${paint(colour, `${severity}:`, stream)} `)
    .replace(`[${code}]`, (label) => paint("dim", label, stream))
    .replace(/^(>?)( +\d* \|)([ \t]*\^[\t^]*$)?/gm, (_, mark: string, gutter: string, caret = "") =>
      [
        paint(colour, mark, stream),
        paint("dim", gutter, stream),
        paint(colour, caret, stream),
      ].join(""),
    );
  stream.write(frame ? `${text}\n\n` : `${text}\n`);
}
