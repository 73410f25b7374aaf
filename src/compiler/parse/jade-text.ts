// Jade puts a line break between any two lines of text that follow each other: piped text, literal
// HTML, and the text on a tag's own line. A line with a `#[tag]` in it gets none on either side.
import type { Parser } from "./parser.js";
import type { Node, Text } from "./pug-ast.js";

const PARTS = new Set(["text", "text-html", "interpolated-code", "start-pug-interpolation"]);

export const startsText = (type: string): boolean => PARTS.has(type);

export class JadeText {
  /** The offset of each line, by its first node and by its last. */
  private readonly byFirst = new Map<Node, number>();
  private readonly byLast = new Map<Node | undefined, number>();

  constructor(private readonly parser: Parser) {}

  /** One line of text and, after literal HTML, the lines that are indented under it. */
  line(isInline = false): Node {
    const { parser } = this;
    const start = parser.peek();
    const nodes: Node[] = [];
    let hasTag = false;
    for (let token = start; startsText(token.type); token = parser.peek()) {
      if (token.type === "interpolated-code") {
        nodes.push(parser.parseCode(true));
        continue;
      }
      parser.advance();
      if (token.type === "start-pug-interpolation") {
        hasTag = true;
        nodes.push(parser.parseExpr());
        parser.expect("end-pug-interpolation");
      } else nodes.push({ type: "Text", val: token.val as Text["val"], ...parser.locate(token) });
    }
    const [first] = nodes;
    if (first && !hasTag) {
      this.byFirst.set(first, start.column);
      this.byLast.set(nodes.at(-1), start.column);
    }
    const hasBlock = !isInline && start.type === "text-html" && parser.peek().type === "indent";
    return parser.blockOf(hasBlock ? nodes.concat(parser.block().nodes) : nodes);
  }

  /** Adds the line breaks between siblings. */
  join(nodes: Node[]): Node[] {
    const { file } = this.parser.lexer;
    return nodes.flatMap((node, index): Node | Node[] => {
      const [previous, column] = [this.byLast.get(nodes[index - 1]), this.byFirst.get(node)];
      if (previous === undefined || column === undefined) return node;
      // A `//-` comment parts two lines, though it leaves no node.
      const between = file.text.slice(file.text.indexOf("\n", previous), column);
      if (/[^\s|]/.test(between)) return node;
      return [{ type: "Text", val: "\n", filename: file, column }, node];
    });
  }
}
