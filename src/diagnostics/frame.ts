import { lineAndColumn, lineStarts, type Span } from "./span.js";

const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const WIDTH = 120;

/** What a terminal draws in two cells: emoji, and the East Asian scripts and their punctuation. */
const WIDE =
  /\p{Emoji_Presentation}|\uFE0F|[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6\u{20000}-\u{3FFFD}]/u;

/** A row of `mark` as wide as `text` is in a terminal. Tabs stay, since their width is unknown. */
function asWideAs(text: string, mark: string): string {
  if (/^[\t -~]*$/.test(text)) return text.replace(/[^\t]/g, mark);
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => {
    if (segment === "\t") return segment;
    return /^[\p{Cf}\p{Mn}]+$/u.test(segment) ? "" : mark.repeat(WIDE.test(segment) ? 2 : 1);
  }).join("");
}

/**
 * The lines around a span, with carets under the part of it that is on its first line. Long lines
 * are cut to the part near the span.
 */
export function codeFrame(span: Span): string {
  const starts = lineStarts(span.file);
  const { line, column } = lineAndColumn(span);
  const last = Math.min(line + LINES_AFTER, starts.length);
  const from = column > WIDTH ? column - WIDTH / 2 : 0;
  const gutter = String(last).length;
  const rows: string[] = [];
  for (let number = Math.max(line - LINES_BEFORE, 1); number <= last; number++) {
    const whole = span.file.text.slice(starts[number - 1], starts[number]);
    if (number > line && /^[\r\n]*$/.test(whole)) break;
    const part = whole.slice(from, from + WIDTH).replace(/[\r\n]/g, "");
    // Control characters would act on the terminal.
    const shown = part.replace(/[^\P{Cc}\t]/gu, "\uFFFD");
    const label = `${number === line ? ">" : " "} ${String(number).padStart(gutter)}`;
    rows.push(`${label} | ${shown}`.trimEnd());
    if (number !== line) continue;
    const start = column - 1 - from;
    const carets = asWideAs(shown.slice(start, start + span.end - span.start), "^").trimEnd();
    const lead = asWideAs(shown.slice(0, start), " ");
    rows.push(`${" ".repeat(gutter + 2)} | ${lead}${carets || "^"}`);
  }
  return rows.join("\n");
}
