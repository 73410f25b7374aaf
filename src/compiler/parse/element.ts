// A tag or a mixin call, from its attributes to its block.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Snippet } from "../../diagnostics/span.js";
import type { Token } from "./lex/token.js";
import { failOnToken } from "./parser-errors.js";
import type { Parser } from "./parser.js";
import type { Element, Node } from "./pug-ast.js";
import { stringLiteral } from "./simple-expression.js";
import type { Attribute, Js } from "./tree.js";

/** `.name` or `#name`. The opening quote stands in the place of the sign. */
function shorthand(parser: Parser, { type, val, column }: Token): Attribute {
  const span = parser.lexer.at(column, column + (val as string).length + 1);
  const text = `"${val as string}"`;
  const value = { text, span, anchors: undefined, node: stringLiteral(text) };
  return { name: type, value, escape: true, span, nameSpan: parser.lexer.at(column) };
}

function readAttributes(parser: Parser, { attrs, attributeBlocks }: Element): void {
  for (let token = parser.peek(); ; token = parser.peek()) {
    if (token.type === "class" || token.type === "id") attrs.push(shorthand(parser, token));
    else if (token.type === "&attributes") attributeBlocks.push(token.val as Js);
    else if (token.type !== "start-attributes") break;
    else for (const attribute of token.val as Attribute[]) attrs.push(attribute);
    parser.advance();
  }
  if (attrs.length < 2) return;
  const seen = new Set<string>();
  for (const { name, span } of attrs) {
    if (seen.has(name)) fail("duplicate-attribute", span, { name });
    if (name !== "class") seen.add(name);
  }
}

/** What follows the attributes on the same line. */
function inlineContent(parser: Parser, tag: Element): Node | undefined {
  switch (parser.peek().type) {
    case "text":
    case "interpolated-code":
      return parser.jadeText?.line(true) ?? parser.parseText();
    case "code":
      return parser.parseCode(true);
    case ":":
      parser.advance();
      return parser.parseExpr();
    case "newline":
    case "indent":
    case "outdent":
    case "eos":
    case "start-pipeless-text":
    case "end-pug-interpolation":
      return undefined;
    default:
      if (tag.type === "Mixin" || !parser.accept("slash")) {
        failOnToken(parser, "AFTER_TAG", parser.peek());
      }
      tag.selfClosing = true;
      return undefined;
  }
}

export function element(parser: Parser, tag: Element): Node {
  readAttributes(parser, tag);
  const setup = parser.accept("setup");
  if (setup) {
    return { type: "Setup", val: setup.val as Snippet, filename: tag.filename, column: tag.column };
  }
  tag.textOnly = parser.accept("dot") !== undefined;
  const inline = inlineContent(parser, tag);
  const block = tag.block!;
  if (inline) block.nodes = inline.type === "Block" ? inline.nodes : [inline];
  parser.skipNewlines();
  if (tag.textOnly) block.nodes = parser.parseTextBlock()?.nodes ?? [];
  else if (parser.peek().type === "indent") {
    const { nodes } = parser.block();
    block.nodes = inline ? block.nodes.concat(nodes) : nodes;
    if (inline && parser.jadeText) block.nodes = parser.jadeText.join(block.nodes);
  }
  return tag;
}
