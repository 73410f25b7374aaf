// Jade puts a line break between any two lines of text that follow each other: piped text, literal
// HTML, and the text on a tag's own line. A line with a `#[tag]` in it gets none on either side.
import type { FileNode } from "../tree.js";
import type { Parser } from "./parser.js";
import { textOf } from "./text.js";

const PARTS = new Set(["text", "text-html", "interpolated-code", "start-pug-interpolation"]);

export const startsText = (type: string): boolean => PARTS.has(type);

export class JadeText {
  /** The offset of each line, by its first node and by its last. */
  private readonly byFirst = new Map<FileNode, number>();
  private readonly byLast = new Map<FileNode | undefined, number>();

  constructor(private readonly parser: Parser) {}

  /** Adds one line of text and, after literal HTML, the lines that are indented under it. */
  addLine(nodes: FileNode[], isInline = false): void {
    const { parser } = this;
    const start = parser.peek();
    const firstIndex = nodes.length;
    let hasTag = false;
    while (startsText(parser.peek().type)) {
      const token = parser.advance();
      if (token.type === "interpolated-code") nodes.push(token.val);
      else if (token.type === "text" || token.type === "text-html") nodes.push(textOf(token.val));
      else {
        hasTag = true;
        parser.line(nodes);
        parser.expect("end-pug-interpolation");
      }
    }
    const first = nodes[firstIndex];
    if (first && !hasTag) {
      this.byFirst.set(first, start.from);
      this.byLast.set(nodes.at(-1), start.from);
    }
    if (isInline || start.type !== "text-html" || parser.peek().type !== "indent") return;
    for (const child of parser.block().nodes) nodes.push(child);
  }

  /** Adds the line breaks between siblings. */
  join(nodes: FileNode[]): FileNode[] {
    const { lexer } = this.parser;
    return nodes.flatMap((node, index) => {
      const [previous, start] = [this.byLast.get(nodes[index - 1]), this.byFirst.get(node)];
      if (previous === undefined || start === undefined) return node;
      const lineBreak = lexer.text.indexOf("\n", previous);
      // A `//-` comment parts two lines, though it leaves no node.
      if (/[^\s|]/.test(lexer.text.slice(lineBreak, start))) return node;
      return [
        textOf({ text: "\n", span: lexer.at(lineBreak, lineBreak + 1), anchors: undefined }),
        node,
      ];
    });
  }
}
