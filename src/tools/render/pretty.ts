// Indents a page by adding white space only where a browser's own styles ignore it: at the edges
// of blocks. Everything inline stays as it is, on one line.
import { words } from "../../html/words.js";
import { isElement, type ElementNode, type Node, type Page } from "../../server/nodes.js";

const BLOCKS = words(`
  address article aside blockquote body caption col colgroup dd details div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html li main menu nav ol p
  pre search section summary table tbody td tfoot th thead tr ul`);

/** These show nothing, so they part no lines: in `a<script></script>b` a space would show. */
const UNSEEN = words("base link meta noscript script style template title");

const hasStyle = ({ attrs }: ElementNode, properties: RegExp): boolean =>
  properties.test(String(attrs.get("style") ?? ""));

function isBlock(node: Node): node is ElementNode {
  if (!isElement(node) || node.namespace !== "html" || !BLOCKS.has(node.tag)) return false;
  const { attrs } = node;
  return (
    !attrs.has("hidden") && !attrs.has("popover") && !hasStyle(node, /display|float|position/i)
  );
}

const isUnseen = (node: Node): boolean =>
  typeof node !== "string" && (!isElement(node) || UNSEEN.has(node.tag));

const keepsSpaces = (element: ElementNode): boolean =>
  element.tag === "pre" ||
  element.attrs.has("contenteditable") ||
  hasStyle(element, /white-space/i);

/** Each block by itself, and each run of other nodes together. */
function linesOf(nodes: Node[]): Node[][] {
  const lines: Node[][] = [];
  nodes.forEach((node, index) => {
    if (index === 0 || isBlock(node) || isBlock(nodes[index - 1]!)) lines.push([]);
    lines.at(-1)!.push(node);
  });
  return lines.flatMap((line) => (line.every(isUnseen) ? line.map((node) => [node]) : [line]));
}

function indented(node: Node, margin: string): Node {
  if (!isBlock(node) || keepsSpaces(node)) return node;
  if (!node.children.some(isBlock) && node.tag !== "head") return node;
  const inner = `${margin}  `;
  const lines = linesOf(node.children).flatMap((line) => [
    inner,
    ...line.map((child) => indented(child, inner)),
  ]);
  return lines.length > 0 ? { ...node, children: [...lines, margin] } : node;
}

export function indent({ doctype, nodes }: Page): Page {
  const lines = linesOf(nodes).flatMap((line) => [
    "\n",
    ...line.map((node) => indented(node, "\n")),
  ]);
  return { doctype, nodes: doctype ? lines : lines.slice(1) };
}
