// A line is a row of pieces, of which lists in brackets may be broken over several lines.
import { widthOf, type Style } from "./context.js";

export interface Piece {
  readonly flat: string;
  /** Its form on several lines. `column` is where it starts, counted from the indent. */
  broken?(indent: string, column: number): Promise<string>;
  readonly mustBreak?: boolean;
  /** Whether it is also broken to make room for what follows it, such as the tag's text. */
  readonly yieldsToRest?: boolean;
}

const flatten = (pieces: readonly Piece[]): string => pieces.map(({ flat }) => flat).join("");

/** Breaks each list that does not fit, from left to right. The result has no indent at its start. */
export async function fit(pieces: readonly Piece[], indent: string, style: Style): Promise<string> {
  const fits = (text: string): boolean => widthOf(text, style) <= style.printWidth;
  let result = indent;
  for (const [index, piece] of pieces.entries()) {
    if (!piece.broken) {
      result += piece.flat;
      continue;
    }
    const start = result.slice(result.lastIndexOf("\n") + 1);
    const later = pieces.slice(index + 1);
    const next = later.findIndex(({ broken }) => broken);
    const rest = next < 0 ? flatten(later) : `${flatten(later.slice(0, next))}(`;
    // Text is never wrapped, so where it is too long in any case, breaking the list does not help.
    const helpsRest = piece.yieldsToRest && fits(`${indent})${rest}`);
    const breaks = piece.mustBreak || !fits(start + piece.flat + (helpsRest ? rest : ""));
    result += breaks ? await piece.broken(indent, start.length - indent.length) : piece.flat;
  }
  return result.slice(indent.length);
}
