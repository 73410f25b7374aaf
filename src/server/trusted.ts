// In a browser, trusted HTML is parsed by itself, so a tag that it leaves open ends with it.
// Parsing it here too keeps such a tag from swallowing the rest of the page.
import { defaultTreeAdapter, html, parseFragment, type DefaultTreeAdapterTypes } from "parse5";
import { isAttributeName } from "../html/names.js";
import { isTagName } from "../html/serialize.js";
import { isPlainText, isRawText } from "./elements.js";
import { checkDepth } from "./limits.js";
import { addText, type ElementNode, type Namespace, type Node } from "./nodes.js";

const URIS = { html: html.NS.HTML, svg: html.NS.SVG, math: html.NS.MATHML };

function convert(parent: DefaultTreeAdapterTypes.ParentNode, into: Node[], depth: number): void {
  for (const node of parent.childNodes) {
    if ("value" in node) addText(into, node.value);
    else if ("data" in node) into.push({ comment: node.data });
    else if ("tagName" in node) {
      checkDepth(depth + 1);
      const children = isTagName(node.tagName) ? [] : into;
      convert("content" in node ? node.content : node, children, depth + 1);
      if (children === into) continue;
      const attrs = node.attrs
        .map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value] as const)
        .filter(([name]) => isAttributeName(name));
      const namespace = (["svg", "math"] as const).find((key) => URIS[key] === node.namespaceURI);
      into.push({
        tag: node.tagName,
        namespace: namespace ?? "html",
        attrs: new Map(attrs),
        children,
      });
    }
  }
}

export interface Spot {
  readonly parent: ElementNode | undefined;
  /** That of an ordinary element placed here. */
  readonly namespace: Namespace;
  /** Mithril sets properties only until an `svg`, a `math` or an `xmlns` gives it a namespace. */
  readonly setsProperties: boolean;
  readonly into: Node[];
  readonly depth: number;
}

/** The top of a page. */
export const rootSpot = (into: Node[]): Spot => ({
  parent: undefined,
  namespace: "html",
  setsProperties: true,
  into,
  depth: 0,
});

export function addTrusted(markup: string, { parent, namespace, into, depth }: Spot): void {
  if (!/[<&\r]/.test(markup) || (parent && isRawText(parent))) return addText(into, markup);
  // A template takes any content, table rows included.
  const tag =
    namespace !== "html" ? namespace : parent && isPlainText(parent) ? parent.tag : "template";
  const context = defaultTreeAdapter.createElement(tag, URIS[namespace], []);
  convert(parseFragment(context, markup, { scriptingEnabled: false }), into, depth);
}
