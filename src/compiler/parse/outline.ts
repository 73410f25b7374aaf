// A template as lines of tokens, for the formatter. The tree forgets how a thing was written, as with
// `li: a` against an indented `a`, and has no `//-` comments. The lines keep all of that.
import { Report } from "../../diagnostics/report.js";
import { Lexer } from "./pug/lex/lexer.js";
import type { Token } from "./pug/token.js";
import { Source } from "./source.js";

export type { Token };

/** One line of Pug, which takes several lines of the file if its brackets hold line breaks. */
export interface Line {
  /** How many lines it is under. */
  readonly depth: number;
  readonly from: number;
  /** Where the line itself ends, before any `body`. */
  to: number;
  /** Those of the line and of its body. A `//-` comment has none. */
  readonly tokens: Token[];
  /** The lines of text or code under a dot, a comment, a filter or a lone `-`, without their indent. */
  body: readonly (readonly [from: number, to: number])[];
}

/** The lines of a normalized text, or nothing if the lexer finds an error in it. */
export function outline(text: string, jade: boolean): Line[] | undefined {
  const report = new Report();
  const lexer = new Lexer(new Source({ path: undefined, text }), jade, report, 0);
  const lines: Line[] = [];
  let line: Line | undefined;
  while (lexer.input && report.errors.length === 0) {
    const from = lexer.offset;
    lexer.advance();
    const { tokens, hanging } = lexer;
    lexer.tokens = [];
    lexer.hanging = undefined;
    if (text[from] === "\n") {
      line = undefined;
      continue;
    }
    if (!line) {
      line = { depth: lexer.indentStack.length - 1, from, to: from, tokens: [], body: [] };
      lines.push(line);
    }
    for (const token of tokens) line.tokens.push(token);
    // A filter looks for its body even where text follows on its line.
    const hangs = hanging && (text[hanging.from] ?? "\n") === "\n";
    line.to = hangs ? hanging.from : lexer.offset;
    line.body = hanging?.lines ?? [];
  }
  return report.errors.length === 0 ? lines : undefined;
}
