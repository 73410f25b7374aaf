// Faults of a whole file. Read line by line, each would give errors that never name the cause.
import type { Report } from "../../diagnostics/report.js";
import type { Source } from "./source.js";

const FRONT_MATTER = /^(---|\+\+\+)\w*[ \t]*\n(?:[^]*?\n)??\1[ \t]*(?=\n|$)/;

/** Reports such faults, and returns the offset from which the file can be read as Pug. */
export function checkWholeFile(source: Source, report: Report): number {
  const { text } = source;
  const conflicts = text.includes("\n=======\n") ? [...text.matchAll(/^<{7}(?: .*)?$/gm)] : [];
  for (const { 0: marker, index } of conflicts) {
    report.error("merge-conflict", source.span(index, index + marker.length));
  }
  // One line alone that starts with a space is text.
  const isIndented = !/^\S/m.test(text) && /\n[ \t]+\S/.test(text) && /^\n*[ \t]/.test(text);
  if (isIndented) {
    report.error("unexpected-indent", source.span(text.search(/\S/)), {
      reason: "so is every line of the file",
      hint: "Shift the whole file left, until its outermost lines have no indentation.",
    });
  }
  if (isIndented || conflicts.length > 0) {
    report.incomplete = true;
    return text.length;
  }
  const end = FRONT_MATTER.exec(text)?.[0].length ?? 0;
  if (end > 0) report.error("front-matter", source.span(0, end));
  return end;
}
