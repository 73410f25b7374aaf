import { fail } from "../../../diagnostics/diagnostic.js";
import type { Lexer } from "./lexer.js";

/** The start of what stands at `offset`, for quoting in a message. */
function wordAt({ file }: Lexer, offset: number): string {
  const word = /^.[^\s(.#]*/su.exec(file.text.slice(offset, offset + 30))?.[0] ?? "";
  return word.replace(/[\p{C}\p{Z}]/gu, (unseen) => {
    return `U+${unseen.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  });
}

export function failOnKeyword(lexer: Lexer, wanted: string): never {
  const [name, keyword] = /^([a-z]+)(?:-[-\w]+)?/.exec(lexer.file.text.slice(lexer.start))!;
  if (name !== keyword) fail("keyword-as-tag", lexer.at(lexer.start), { name, keyword: keyword! });
  return fail("incomplete-keyword", lexer.at(lexer.start), { keyword, wanted });
}

/** Reports an error that one of Pug's own rules has raised. */
export function failAsPug(lexer: Lexer, code: string): never {
  const start = lexer.at(lexer.start);
  switch (code) {
    case "NO_END_BRACKET":
      return fail("unclosed-bracket", lexer.at(lexer.inlineTags.at(-1)!), {
        opener: "#[",
        closer: "]",
      });
    case "INVALID_ID":
      return fail("invalid-id", start, { text: wordAt(lexer, lexer.start) });
    case "INVALID_CLASS_NAME":
      return fail("invalid-class", start, { text: wordAt(lexer, lexer.start) });
    case "INVALID_INDENTATION":
      return fail("mixed-indentation", lexer.at(lexer.offset));
    case "INCONSISTENT_INDENTATION":
      return fail("inconsistent-indentation", lexer.at(lexer.offset), {
        found: lexer.offset - lexer.start - 1,
        outer: lexer.indentStack[1]!,
        inner: lexer.indentStack[0]!,
      });
    case "NO_EXTENDS_PATH":
    case "NO_INCLUDE_PATH":
      return fail("missing-path", start);
    case "MALFORMED_EXTENDS":
    case "MALFORMED_INCLUDE":
      return failOnKeyword(lexer, "a space and a path");
    case "NO_CASE_EXPRESSION":
    case "NO_WHILE_EXPRESSION":
      return failOnKeyword(lexer, "a space and an expression");
    case "DEFAULT_WITH_EXPRESSION":
      return failOnKeyword(lexer, "a colon or an indented block, and no expression");
    case "ELSE_CONDITION":
      return fail("else-with-condition", start);
    default:
      return failOnText(lexer);
  }
}

/** Reports text that no rule matches. */
export function failOnText(lexer: Lexer): never {
  const span = lexer.at(lexer.offset);
  if (lexer.input.startsWith("!!!")) fail("old-doctype", span);
  if (/^!?=[ \t]*(?:\n|$)/.test(lexer.input)) {
    fail("invalid-expression", span, { reason: "the expression is missing" });
  }
  if (lexer.input[0] === "{") fail("foreign-braces", span);
  return fail("unexpected-text", span, { text: wordAt(lexer, lexer.offset) });
}
