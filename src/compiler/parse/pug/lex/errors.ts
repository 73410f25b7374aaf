// Our messages for the lexer's errors.
import { diagnose, fail, PugmError, type Diagnostic } from "../../../../diagnostics/diagnostic.js";
import type { Span } from "../../../../diagnostics/span.js";
import type { Lexer } from "./lexer.js";

export const UNEXPECTED_TEXT_HINT =
  "Put `| ` before a line of text, `- ` before code, and a space between a tag and its text.";

/** Spaces that look like indentation, but are not. Code copied from a web page often has them. */
export const ODD_SPACE = /^[^\S\t-\r ]/;
export const ODD_SPACE_HINT =
  "The line is indented with no-break spaces or other special ones: replace them with ordinary spaces.";

/** The start of what stands at `offset`, for quoting in a message, and its span. */
function wordAt(lexer: Lexer, offset: number): [string, Span] {
  const word = /^.[^\s(.#]*/su.exec(lexer.text.slice(offset, offset + 30))?.[0] ?? "";
  const shown = word.replace(/[\p{C}\p{Z}]/gu, (unseen) => {
    return `U+${unseen.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  });
  return [shown, lexer.at(offset, offset + word.length)];
}

/** The error for a keyword that lacks what must follow it. If it is part of a name, that is thrown. */
export function incompleteKeyword(lexer: Lexer, wanted: string): Diagnostic {
  const { start } = lexer;
  const [name = "", keyword = ""] = /^([a-z]+)(?:-[-\w]+)?/.exec(lexer.text.slice(start)) ?? [];
  const span = lexer.at(start, start + name.length);
  if (name !== keyword) fail("keyword-as-tag", span, { name, keyword });
  return diagnose("incomplete-keyword", span, { keyword, wanted });
}

/** Throws our form of an error that one of Pug's own rules has raised. */
export function failAsPug(lexer: Lexer, code: string): never {
  const { start, offset, indentStack } = lexer;
  switch (code) {
    case "NO_END_BRACKET": {
      const open = lexer.inlineTags.at(-1) ?? start;
      return fail("unclosed-bracket", lexer.at(open, open + 1), { opener: "#[", closer: "]" });
    }
    case "INVALID_ID": {
      const [text, span] = wordAt(lexer, start);
      return fail("invalid-id", span, { text });
    }
    case "INVALID_CLASS_NAME": {
      const [text, span] = wordAt(lexer, start);
      return fail("invalid-class", span, { text, name: "…" });
    }
    case "INVALID_INDENTATION":
      return fail("mixed-indentation", lexer.at(offset, offset + lexer.input.search(/[^ \t]|$/)));
    case "INCONSISTENT_INDENTATION":
      return fail("inconsistent-indentation", lexer.at(offset), {
        found: offset - start - 1,
        outer: indentStack[1] ?? 0,
        inner: indentStack[0],
      });
    case "NO_EXTENDS_PATH":
    case "NO_INCLUDE_PATH":
      return fail("missing-path", lexer.at(start));
    case "MALFORMED_EXTENDS":
    case "MALFORMED_INCLUDE":
      throw new PugmError(incompleteKeyword(lexer, "a space and a path"));
    case "DEFAULT_WITH_EXPRESSION":
      throw new PugmError(
        incompleteKeyword(lexer, "a colon or an indented block, and no expression"),
      );
    default:
      return failOnText(lexer);
  }
}

export function unexpectedText(lexer: Lexer, offset: number): Diagnostic {
  const [text, span] = wordAt(lexer, offset);
  const startsLine = /(?:^|\n)[ \t]*$/.test(lexer.text.slice(Math.max(offset - 200, 0), offset));
  const isIndentation = startsLine && ODD_SPACE.test(lexer.text.charAt(offset));
  const hint = isIndentation ? ODD_SPACE_HINT : UNEXPECTED_TEXT_HINT;
  return diagnose("unexpected-text", span, { text, hint });
}

/** Throws the error for text that no rule matches. */
export function failOnText(lexer: Lexer): never {
  const { input, offset } = lexer;
  if (input.startsWith("!!!")) fail("old-doctype", lexer.at(offset, offset + 3));
  if (input[0] === "{") fail("foreign-braces", lexer.at(offset, offset + 1));
  throw new PugmError(unexpectedText(lexer, offset));
}
