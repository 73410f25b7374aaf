// Lines of text and of literal HTML.
import { append, type OpenSnippet } from "../snippets.js";
import type { FileNode, Text } from "../tree.js";
import type { Block, TextPart } from "./classes.js";
import { code } from "./lines.js";
import type { Parser } from "./parser.js";

export const textOf = ({ text, span, anchors }: OpenSnippet): Text & OpenSnippet => ({
  type: "Text",
  text,
  span,
  anchors,
});

/** Adds what Pug's parser has made of some text to `nodes`. */
export function addText(
  parser: Parser,
  part: TextPart | Block<TextPart> | FileNode | undefined,
  nodes: FileNode[],
): void {
  if (!part) return;
  if (part.type === "Block") for (const inner of part.nodes) addText(parser, inner, nodes);
  else if (!("val" in part)) nodes.push(part);
  else if (part.type === "Code") nodes.push(part.val);
  else if (typeof part.val !== "string") nodes.push(textOf(part.val));
  else nodes.push(textOf(parser.lexer.snippet(part.column, part.column + 1)));
}

/** The indented text under a dot, a comment or a filter, if there is any. */
export function textBlock(parser: Parser): FileNode[] {
  const nodes: FileNode[] = [];
  addText(parser, parser.parseTextBlock(), nodes);
  return nodes;
}

/** After literal HTML, Pug parts a `-` line from its block, which would break these. */
const GOVERNS_BLOCK = /^(?:if|else|for|while)\b.*(?<!\{)$/;

/** Lines of literal HTML are joined by line breaks, at any indent, until something else comes. */
export function addHtml(parser: Parser, nodes: FileNode[]): void {
  let joined: OpenSnippet | undefined;
  const add = (node: FileNode): void => {
    const html = parser.htmlTexts.get(node);
    if (joined && html) {
      joined.text += "\n";
      return append(joined, html);
    }
    joined = html;
    nodes.push(node);
  };
  for (let token = parser.peek(); ; token = parser.peek()) {
    if (token.type === "text-html") {
      const text = textOf(parser.expect("text-html").val);
      parser.htmlTexts.set(text, text);
      add(text);
    } else if (token.type === "indent") parser.block().nodes.forEach(add);
    else if (token.type === "code") add(code(parser, token, GOVERNS_BLOCK.test(token.val.text)));
    else if (token.type === "output") add(parser.expect("output").val);
    else if (!parser.accept("newline")) return;
  }
}
