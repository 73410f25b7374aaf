// A tag or a mixin call, from its name to its block.
import { failNesting, MAX_NESTING } from "../limits.js";
import { stringLiteral } from "../simple-expression.js";
import type { Attribute, FileNode, Js } from "../tree.js";
import { code } from "./lines.js";
import { LINE_ENDS } from "./parser-errors.js";
import { finished, type Parser } from "./parser.js";
import { addText, textBlock } from "./text.js";
import type { Token } from "./token.js";

/** `.name` or `#name`. The opening quote of its value stands in the place of the sign. */
function shorthand(parser: Parser, token: Token<"class" | "id">): Attribute {
  const span = parser.spanOf(token);
  const text = `"${token.val}"`;
  const value = { text, span, anchors: undefined, node: stringLiteral(text) };
  return { span, nameSpan: parser.lexer.at(token.from), name: token.type, value, escape: true };
}

function readAttributes(parser: Parser, attributes: Attribute[], spreads: Js[]): void {
  for (let token = parser.peek(); ; token = parser.peek()) {
    if (token.type === "class" || token.type === "id") attributes.push(shorthand(parser, token));
    else if (token.type === "&attributes") spreads.push(token.val);
    else if (token.type !== "start-attributes") break;
    else for (const attribute of token.val) attributes.push(attribute);
    parser.advance();
  }
  if (attributes.length < 2) return;
  const seen = new Set<string>();
  for (const { name, span } of attributes) {
    if (seen.has(name)) parser.lexer.report.error("duplicate-attribute", span, { name });
    if (name !== "class") seen.add(name);
  }
}

/** What follows the attributes on the same line. */
function inlineContent(parser: Parser): FileNode[] {
  const token = parser.peek();
  const nodes: FileNode[] = [];
  if (token.type === "text" || token.type === "interpolated-code") {
    if (parser.jadeText) parser.jadeText.addLine(nodes, true);
    else addText(parser, parser.parseText(), nodes);
  } else if (token.type === "output") nodes.push(parser.expect("output").val);
  else if (token.type === "code") nodes.push(code(parser, token, false));
  else if (parser.accept(":")) parser.line(nodes);
  else if (!LINE_ENDS.has(token.type)) {
    parser.refuse("AFTER_TAG");
    parser.skipRest();
  }
  return nodes;
}

type Head = Token<"tag" | "interpolation" | "call" | "class" | "id">;

export function element(parser: Parser, head: Head): FileNode {
  if (parser.depth > MAX_NESTING) failNesting(parser.spanOf(head));
  const isImplied = head.type === "class" || head.type === "id";
  if (!isImplied) parser.advance();
  const attributes: Attribute[] = [];
  const spreads: Js[] = [];
  readAttributes(parser, attributes, spreads);
  const setup = parser.accept("setup");
  if (setup) return { type: "Setup", span: parser.spanFrom(head), code: setup.val };

  const textOnly = parser.accept("dot") !== undefined;
  const selfClosing = head.type !== "call" && parser.accept("slash") !== undefined;
  const hasInline = !selfClosing && parser.peek().type !== "start-pipeless-text";
  let nodes = hasInline ? inlineContent(parser) : [];
  parser.skipNewlines();
  if (textOnly) nodes = textBlock(parser);
  else if (parser.peek().type === "indent") {
    const indented = parser.block().nodes;
    nodes = nodes.length > 0 ? nodes.concat(indented) : indented;
    if (parser.jadeText && nodes !== indented) nodes = parser.jadeText.join(nodes);
  }

  const span = parser.spanFrom(head);
  if (head.type === "call") {
    const { name, nameSpan, args } = head.val;
    const children = nodes.length > 0 ? finished(nodes) : undefined;
    return { type: "Call", span, nameSpan, name, args, attributes, spreads, textOnly, children };
  }
  const name = isImplied ? "div" : head.val;
  const nameSpan = parser.lexer.at(head.from, isImplied ? head.from : head.to);
  const children = finished(nodes);
  return {
    type: "Tag",
    span,
    nameSpan,
    name,
    attributes,
    spreads,
    selfClosing,
    textOnly,
    children,
  };
}
