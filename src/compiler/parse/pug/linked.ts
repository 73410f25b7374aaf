// The lines that linking expands: named blocks, filters, `include` and `extends`.
import path from "node:path";
import { isTemplate } from "../extensions.js";
import { failNesting, MAX_NESTING } from "../limits.js";
import type { FileNode, FileReference, FilterCall } from "../tree.js";
import { finished, type Parser } from "./parser.js";
import { textBlock } from "./text.js";
import type { Token } from "./token.js";

export function namedBlock(parser: Parser, token: Token<"block">): FileNode {
  parser.needsLinking = true;
  const { name, mode, nodes } = parser.parseBlock();
  const nameSpan = parser.lexer.at(token.to - name.length, token.to);
  const span = parser.spanFrom(token);
  return { type: "NamedBlock", span, nameSpan, name, mode, children: finished(nodes) };
}

function filterCalls(parser: Parser): FilterCall[] {
  const calls: FilterCall[] = [];
  for (let token = parser.peek(); token.type === "filter"; token = parser.peek()) {
    if (calls.length > MAX_NESTING) failNesting(parser.spanOf(token));
    const { name, attrs: attributes } = parser.parseIncludeFilter();
    const nameSpan = parser.lexer.at(token.from + 1, token.to);
    calls.push({ span: parser.spanFrom(token), nameSpan, name, attributes });
  }
  return calls;
}

export function filter(parser: Parser, token: Token<"filter">): FileNode {
  parser.needsLinking = true;
  const filters = filterCalls(parser);
  const body =
    parser.accept("text")?.val.text ??
    textBlock(parser)
      .map((node) => (node.type === "Text" ? node.text : ""))
      .join("");
  return { type: "Filter", span: parser.spanFrom(token), filters, body };
}

export function reference(parser: Parser, token: Token<"include" | "extends">): FileReference {
  parser.advance();
  const filters = filterCalls(parser);
  if (parser.peek().type !== "path") parser.lexer.report.incomplete = true;
  const { from, to } = parser.expect("path");
  const line = { span: parser.spanFrom(token), path: parser.lexer.trimmed(from, to) };
  const { text } = line.path;
  const isRaw = filters.length > 0 || (path.extname(text) !== "" && !isTemplate(text));
  const index = parser.references.length;
  let node: FileReference;
  if (token.type === "extends") node = { type: "Extends", ...line };
  else if (isRaw) {
    node = { type: "RawInclude", ...line, filters };
    if (parser.peek().type === "indent") parser.error("RAW_INCLUDE_BLOCK", "", parser.peek());
  } else {
    const children = parser.children();
    node = { type: "Include", ...line, span: parser.spanFrom(token), children };
  }
  // It goes before the references in its own block.
  parser.references.splice(index, 0, node);
  parser.needsLinking = true;
  return node;
}
