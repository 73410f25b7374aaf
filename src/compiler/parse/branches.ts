// `if` and every kind of `else`.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Snippet } from "../../diagnostics/span.js";
import type { Token } from "./lex/token.js";
import type { Parser } from "./parser.js";
import type { Block, Conditional, Node } from "./pug-ast.js";
import { append, open } from "./snippets.js";
import type { Js } from "./tree.js";

const MISSPELT_ELSE_IF = /^(?:elif|elsif|elseif)$/;

/** Pug compiles `if` to JavaScript's, so a `- else` can go on from it. */
function codeAfterElse(token: Token): string | undefined {
  if (token.type !== "code" || token.buffer) return undefined;
  return /^else\b\s*(.*)$/.exec((token.val as Snippet).text)?.[1];
}

/** The test of `- else if (test)`. */
function dashedTest(parser: Parser, token: Token): Js | undefined {
  if (!/^if\s*\(.*\)$/.test(codeAfterElse(token) ?? "")) return undefined;
  const { text, span } = token.val as Snippet;
  return parser.lexer.expression(span.start + text.indexOf("("), span.start + text.length);
}

/** Unlike Pug's, the chain is flat, so that a long one is not deep. */
export function conditional(parser: Parser): Conditional {
  let token = parser.peek();
  const node: Conditional = { type: "Conditional", branches: [], ...parser.locate(token) };
  for (let test = token.code; test;) {
    parser.advance();
    node.branches.push({ test, negated: token.val === true, block: parser.optionalBlock() });
    parser.skipNewlines();
    token = parser.peek();
    test = token.type === "else-if" ? token.code : dashedTest(parser, token);
  }
  if (token.type === "else" || codeAfterElse(token) === "") {
    parser.advance();
    node.alternate = parser.optionalBlock();
  } else if (token.type === "tag" && MISSPELT_ELSE_IF.test(token.val as string)) {
    parser.lexer.warn("misspelt-else-if", token.column, { name: token.val as string });
  }
  return node;
}

export function loopElse(parser: Parser): Block | undefined {
  parser.skipNewlines();
  const token = parser.peek();
  if (token.type !== "else" && !(parser.lexer.jade && codeAfterElse(token) === ""))
    return undefined;
  parser.advance();
  return parser.optionalBlock();
}

/** In Jade, `else` is plain code, and so it may follow `- if`. */
export function strayElse(parser: Parser, previous: Node | undefined): Node {
  const token = parser.advance();
  const span = parser.lexer.at(token.column);
  const followsCode = previous?.type === "Code" && !previous.buffer;
  if (!followsCode) fail("else-without-if", span);
  if (!parser.lexer.jade) fail("else-after-code", span);
  const val = open(token.code ? "else if (" : "else", span);
  if (token.code) {
    append(val, token.code);
    val.text += ")";
  }
  const block = parser.optionalBlock();
  return { type: "Code", buffer: false, val, block, ...parser.locate(token) };
}
