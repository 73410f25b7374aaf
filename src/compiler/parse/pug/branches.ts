// `if`, `each` and `case`, and every kind of `else`.
import { diagnose, fail } from "../../../diagnostics/diagnostic.js";
import { spanIn } from "../../../diagnostics/span.js";
import { parseExpression } from "../javascript.js";
import { append, type OpenSnippet } from "../snippets.js";
import type { Branch, Clause, FileNode, Js } from "../tree.js";
import { finished, type Parser } from "./parser.js";
import type { Token } from "./token.js";

const MISSPELT_ELSE_IF = /^(?:elif|elsif|elseif)$/;

/** Pug compiles `if` to JavaScript's, so a `- else` can go on from it. */
const isDashedElse = (token: Token): boolean => token.type === "code" && token.val.text === "else";

/** The test of `else if test` or of `- else if (test)`. */
function nextTest(parser: Parser, token: Token): Js | undefined {
  if (token.type === "else-if") return token.val;
  if (token.type !== "code" || !/^else\s+if\s*\(.*\)$/.test(token.val.text)) return undefined;
  const { text } = token.val;
  const start = text.indexOf("(");
  const test = { text: text.slice(start), span: spanIn(token.val, start, text.length) };
  return parseExpression(test, parser.lexer.report);
}

function elseBlock(parser: Parser, takesDashed: boolean): FileNode[] | undefined {
  const token = parser.peek();
  if (token.type !== "else" && !(takesDashed && isDashedElse(token))) return undefined;
  parser.advance();
  return parser.children();
}

/** Unlike Pug's, the chain is flat, so that a long one is not deep. */
export function conditional(parser: Parser, first: Token<"if" | "unless">): FileNode {
  const branches: Branch<readonly FileNode[]>[] = [];
  for (let test: Js | undefined = first.val; test; test = nextTest(parser, parser.peek())) {
    const token = parser.advance();
    const children = parser.children();
    const negated = token.type === "unless";
    branches.push({ span: parser.spanFrom(token), test, negated, children });
    parser.skipNewlines();
  }
  const next = parser.peek();
  if (next.type === "tag" && MISSPELT_ELSE_IF.test(next.val)) {
    parser.lexer.report.warn("misspelt-else-if", parser.spanOf(next), { name: next.val });
  }
  const otherwise = elseBlock(parser, true);
  return { type: "If", span: parser.spanFrom(first), branches, otherwise };
}

export function loop(parser: Parser, token: Token<"each">): FileNode {
  const { jade, report } = parser.lexer;
  const { variables, list, of } = token.val;
  parser.advance();
  if (parser.peek().type !== "indent") {
    report.syntaxError(diagnose("missing-body", parser.spanOf(token), { keyword: "each" }));
  }
  const children = parser.children();
  parser.skipNewlines();
  const otherwise = elseBlock(parser, jade);
  return { type: "Each", span: parser.spanFrom(token), variables, list, of, children, otherwise };
}

/** An `else` that no `if` or `each` has taken. In Jade it is plain code, so it may follow `- if`. */
export function strayElse(
  parser: Parser,
  token: Token<"else" | "else-if">,
  siblings: FileNode[],
): void {
  if (parser.brokenLists.has(siblings)) return parser.skipLine(siblings);
  const span = parser.spanOf(token);
  if (siblings.at(-1)?.type !== "Code") fail("else-without-if", span);
  if (!parser.lexer.jade) fail("else-after-code", span);
  const code: OpenSnippet = { text: token.val ? "else if (" : "else", span, anchors: undefined };
  if (token.val) {
    append(code, token.val);
    code.text += ")";
  }
  parser.advance();
  const children = parser.children();
  siblings.push({ type: "Code", span: parser.spanFrom(token), code, children });
}

export function caseOf(parser: Parser, token: Token<"case">): FileNode {
  parser.advance();
  const hasBody = parser.peek().type === "indent";
  if (hasBody) parser.tokens.defer(token);
  else parser.refuse();
  const clauses = hasBody ? parser.parseCase().block.nodes : [];
  return { type: "Case", span: parser.spanFrom(token), subject: token.val, clauses };
}

/** A `when` or the `default`. */
export function clause(parser: Parser): Clause<readonly FileNode[]> {
  const token = parser.advance();
  const test = token.type === "when" ? token.val : undefined;
  const fallsThrough = test && parser.peek().type === "newline";
  const children = fallsThrough ? undefined : finished(parser.parseBlockExpansion().nodes);
  return { span: parser.spanFrom(token), test, children };
}
