import { guardRawText, lessThanIn } from "../html/raw-text.js";
import { attributeHtml, escapeText, UNSURE } from "../html/serialize.js";
import { dropsFirstNewline, isPlainText, isRawText, isVoid } from "./elements.js";
import { isElement, type ElementNode, type Node, type Page } from "./nodes.js";
import { addTrusted, rootSpot } from "./trusted.js";

const TAG_START = /<(?=[a-z/!?])/gi;

const rawText = (tag: string, text: string, isUnsure: boolean): string =>
  isUnsure ? text.replace(TAG_START, lessThanIn(tag)) : guardRawText(tag, text);

export function startTag({ tag, attrs }: ElementNode): string {
  let html = `<${tag}`;
  for (const [name, value] of attrs) html += attributeHtml(name, value);
  return `${html}>`;
}

/** Where a node stands: below one of `UNSURE`, below `svg` or `math`, or neither. */
type Context = "unsure" | "foreign" | "sure";

class Printer {
  /** The text of each raw-text element, as it was printed. */
  readonly rawTexts: string[] = [];
  /** Whether one below `svg` or `math` was left with something that looks like a tag. */
  needsProof = false;

  constructor(private readonly trustsForeign: boolean) {}

  all(nodes: Node[], context: Context): string {
    let html = "";
    for (const node of nodes) html += this.node(node, context);
    return html;
  }

  private node(node: Node, context: Context): string {
    if (typeof node === "string") return escapeText(node);
    if ("html" in node) return node.html;
    if (!isElement(node))
      return `<!--${context === "sure" ? node.comment : escapeText(node.comment)}-->`;
    if (isVoid(node)) return startTag(node);
    const content = this.content(node, context);
    const spare = dropsFirstNewline(node) && content.startsWith("\n") ? "\n" : "";
    return `${startTag(node)}${spare}${content}</${node.tag}>`;
  }

  private content(element: ElementNode, context: Context): string {
    const { tag, namespace, children } = element;
    if (!isRawText(element) && !isPlainText(element)) {
      if (context === "unsure" || UNSURE.has(tag)) return this.all(children, "unsure");
      return this.all(children, namespace === "html" ? context : "foreign");
    }
    // Elements in here are only text to a parser, so another printer keeps them out of `rawTexts`.
    const text = children
      .map((node) => (typeof node === "string" ? node : new Printer(false).node(node, "sure")))
      .join("");
    if (isPlainText(element)) return escapeText(text);
    const isUnsure = context === "unsure" || (context === "foreign" && !this.trustsForeign);
    const printed = rawText(tag, text, isUnsure);
    this.needsProof ||= context === "foreign" && printed.search(TAG_START) >= 0;
    this.rawTexts.push(printed);
    return printed;
  }
}

/**
 * A `script` in a `foreignObject` is raw text, and `a<b` in it must stay as it is. But misplaced
 * tags around it can make a parser take it for SVG's `script`, whose text is markup. So a page with
 * such text is parsed, and printed again with escapes unless the parser finds the same raw texts.
 */
export function toHtml({ doctype, nodes }: Page): string {
  const printer = new Printer(true);
  const html = printer.all(nodes, "sure");
  const isSafe = !printer.needsProof || hasRawTexts(html, printer.rawTexts);
  return doctype + (isSafe ? html : new Printer(false).all(nodes, "sure"));
}

function hasRawTexts(html: string, expected: string[]): boolean {
  const textsIn = (node: Node): string[] => {
    if (!isElement(node)) return [];
    return isRawText(node) ? [node.children.join("")] : node.children.flatMap(textsIn);
  };
  const parsed: Node[] = [];
  addTrusted(html, rootSpot(parsed));
  const found = parsed.flatMap(textsIn);
  return (
    found.length === expected.length &&
    expected.every((text, index) => text.replace(/\r\n?/g, "\n") === found[index])
  );
}
