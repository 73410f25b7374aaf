// Where the lexer goes on after an error. Each guess aims to give no second error for one mistake.
import { recoverable } from "../../../../diagnostics/report.js";
import { lineAndColumn } from "../../../../diagnostics/span.js";
import { closerOf, closingBracket } from "./brackets.js";
import type { Lexer } from "./lexer.js";
import { indentedLines } from "./text.js";

const lineOf = (lexer: Lexer, offset: number): number => lineAndColumn(lexer.at(offset)).line;

/** Where the run of lines from the line break at `end` ends, not counting blank lines after it. */
function endOfLines(lexer: Lexer, end: number, belongs: (line: string) => boolean): number {
  for (let at = end; at < lexer.end;) {
    const line = lexer.text.slice(at + 1, (at = lexer.lineEnd(at + 1)));
    if (!line.trim()) continue;
    if (!belongs(line)) break;
    end = at;
  }
  return end;
}

/** The end of the line at `from`, or of the lines below it if they are a script or more of its list. */
function endOfList(lexer: Lexer, from: number): number {
  const { text, indentStack } = lexer;
  const end = lexer.lineEnd(from);
  const goesOn =
    lexer.script !== undefined ||
    /[([{,]$/.test(text.slice(from, end).trimEnd()) ||
    /^\s*[-\w:@.]+!?=\S/.test(text.slice(end, end + 200));
  if (!goesOn) return end;
  const last = endOfLines(lexer, end, (line) => line.search(/\S/) > indentStack[0]);
  const next = lexer.lineEnd(last + 1);
  return /^\s*[)\]}]/.test(text.slice(last, next)) ? next : last;
}

/** Reports why a bracket does not close, and returns where it should have. */
export function closeByGuess(lexer: Lexer, open: number, limit: number, from: number): number {
  const { text, report, source } = lexer;
  const end = Math.min(endOfList(lexer, open), limit);
  // The first search ran on into other lines, where any apostrophe looks like a string.
  try {
    closingBracket(source, open, end, 0, from);
  } catch (error) {
    report.syntaxError(recoverable(error));
  }
  const [first, last] = [lineOf(lexer, open), lineOf(lexer, end)];
  report.mute(source.file.path, first, last);
  if (last > first) report.incomplete = true;
  return text[end - 1] === closerOf(text.charAt(open)) ? end - 1 : end;
}

/** Skips the line after the break at hand, and those below that share its faulty indentation. */
export function skipIndented(lexer: Lexer): true {
  const line = lexer.text.slice(lexer.start + 1, lexer.lineEnd(lexer.start + 1));
  const indentation = line.slice(0, line.length - line.trimStart().length);
  const end = lexer.start + 1 + line.length;
  lexer.seek(endOfLines(lexer, end, (other) => other.startsWith(indentation)));
  lexer.report.incomplete = true;
  // The line above may seem to have no body.
  const above = lineOf(lexer, lexer.text.slice(0, lexer.start).trimEnd().length);
  lexer.report.mute(lexer.source.file.path, above, above);
  return true;
}

/** Skips what the rule at work could not read: the rest of its line, with any text under it. */
export function skipFaulty(lexer: Lexer): void {
  const { text, start, report } = lexer;
  // A keyword that lacks its argument fails at a line break too, but after adding its own token.
  if (text[start] === "\n" && lexer.offset > start) return void skipIndented(lexer);
  const rest = text.slice(start, lexer.lineEnd(start));
  const isOpen = rest.lastIndexOf("(") > rest.lastIndexOf(")");
  const end = isOpen ? endOfList(lexer, start) : start + rest.length;
  lexer.seek(end);
  lexer.emit("skipped", undefined);
  lexer.script = undefined;
  if (lexer.interpolated) lexer.ended = true;
  else if (text[end - 1] === ".") indentedLines(lexer);
  if (lexer.offset > start + rest.length) report.incomplete = true;
}
