import { diagnose, type Diagnostic } from "../../../diagnostics/diagnostic.js";
import { UNEXPECTED_TEXT_HINT } from "./lex/errors.js";
import type { Parser } from "./parser.js";
import type { Token, TokenType } from "./token.js";

export const LINE_ENDS = new Set<TokenType>([
  "newline",
  "indent",
  "outdent",
  "eos",
  "end-pug-interpolation",
]);
const NEEDS_BODY = new Set<TokenType>(["case", "when", "default"]);

/** The error for a token that is out of place. `code` is Pug's name for it, or our own. */
export function diagnoseToken(parser: Parser, code: string, token: Token): Diagnostic {
  const { lexer } = parser;
  const { last } = parser.tokens;
  // An indent begins at the line break before it.
  const offset = token.type === "indent" ? token.from + token.val + 1 : token.from;
  const word = /^\S{1,30}/.exec(lexer.text.slice(offset, offset + 30))?.[0];
  const span = lexer.at(offset, offset + (word?.length ?? 0));
  if (code === "BLOCK_IN_BUFFERED_CODE") return diagnose("block-under-output", span);
  if (code === "RAW_INCLUDE_BLOCK") return diagnose("block-under-raw-include", span);
  if (code === "BLOCK_OUTISDE_MIXIN") return diagnose("block-outside-mixin", span);
  if (token.type === "indent") {
    return diagnose("unexpected-indent", span, {
      reason: "the line above cannot have children",
      hint: "Remove the indentation. For several lines of text, start each with `|`, or end their tag with a dot.",
    });
  }
  if (last && LINE_ENDS.has(token.type)) {
    const before = parser.spanOf(last);
    if (NEEDS_BODY.has(last.type)) return diagnose("missing-body", before, { keyword: last.type });
    if (last.type === ":") return diagnose("nothing-after-colon", before);
  }
  if (token.type.startsWith("else")) return diagnose("else-without-if", span);
  const text = word ?? "the end of the line";
  if (code === "AFTER_TAG") return diagnose("unexpected-after-tag", span, { text });
  if (token.type === "when" || token.type === "default") {
    return diagnose("when-outside-case", span, { keyword: token.type });
  }
  if (code === "IN_CASE") return diagnose("stray-line-in-case", span);
  return diagnose("unexpected-text", span, { text, hint: UNEXPECTED_TEXT_HINT });
}
