import { lineAndColumn, lineStarts, type Position } from "./span.js";

const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const WIDTH = 120;

/** The lines around a place, with a caret under it. Long lines are cut to the part that matters. */
export function codeFrame(span: Position): string {
  const { text } = span.file;
  const starts = lineStarts(span.file);
  const { line, column } = lineAndColumn(span);
  const last = Math.min(line + LINES_AFTER, starts.length);
  const from = column > WIDTH ? column - WIDTH / 2 : 0;
  const gutter = String(last).length;
  const rows: string[] = [];
  for (let number = Math.max(line - LINES_BEFORE, 1); number <= last; number++) {
    const whole = text.slice(starts[number - 1], (starts[number] ?? text.length + 1) - 1);
    if (number > line && whole === "") break;
    // Control characters would act on the terminal.
    const shown = whole.slice(from, from + WIDTH).replace(/[^\P{Cc}\t]/gu, "\uFFFD");
    const label = `${number === line ? ">" : " "} ${String(number).padStart(gutter)}`;
    rows.push(`${label} | ${shown}`.trimEnd());
    if (number === line) {
      const lead = shown.slice(0, column - 1 - from).replace(/[^\t]/g, " ");
      rows.push(`${" ".repeat(gutter + 2)} | ${lead}^`);
    }
  }
  return rows.join("\n");
}
