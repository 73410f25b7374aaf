import { fail } from "../../diagnostics/diagnostic.js";
import type { Token } from "./lex/token.js";
import type { Parser } from "./parser.js";

const ENDS = new Set(["newline", "outdent", "eos", "end-pug-interpolation"]);
const NEEDS_BODY = new Set(["case", "when", "default"]);

/** Reports an error of the parser at a token. `code` is Pug's name for it, where Pug has one. */
export function failOnToken(parser: Parser, code: string, token: Token): never {
  const { lexer } = parser;
  const { text } = lexer.file;
  const { last } = parser.tokens;
  // An indent begins at the line break before it.
  const offset = token.column + (token.type === "indent" ? (token.val as number) + 1 : 0);
  const span = lexer.at(offset);
  if (code === "BLOCK_IN_BUFFERED_CODE") fail("block-under-output", span);
  if (code === "RAW_INCLUDE_BLOCK") fail("block-under-raw-include", span);
  if (code === "BLOCK_OUTISDE_MIXIN") fail("block-outside-mixin", span);
  if (last && ENDS.has(token.type)) {
    const before = lexer.at(last.column);
    if (NEEDS_BODY.has(last.type)) fail("missing-body", before, { keyword: last.type });
    if (last.type === ":") fail("nothing-after-colon", before);
  }
  if (token.type === "indent") fail("unexpected-indent", span);
  if (token.type.startsWith("else")) fail("else-without-if", span);
  const found = /^\S{1,30}/.exec(text.slice(offset, offset + 30))?.[0] ?? "the end of the line";
  if (code === "AFTER_TAG") fail("unexpected-after-tag", span, { text: found });
  if (token.type === "when" || token.type === "default") {
    fail("when-outside-case", span, { keyword: token.type });
  }
  if (parser.inCase) fail("stray-line-in-case", span);
  return fail("unexpected-text", span, { text: found });
}
