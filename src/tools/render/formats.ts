import { toHtml } from "../../server/html.js";
import { isElement, type ElementNode, type Node, type Page } from "../../server/nodes.js";
import { indent } from "./pretty.js";

export type Format = "html" | "json" | "hiccup";

type Build = (tag: string, attrs: object, children: unknown[]) => unknown;

const asJson: Build = (tag, attrs, children) => ({ tag, attrs, children });
const asHiccup: Build = (tag, attrs, children) => [tag, attrs, ...children];

function trees(nodes: Node[], build: Build): unknown[] {
  return nodes
    .filter((node): node is string | ElementNode => typeof node === "string" || isElement(node))
    .map((node) =>
      typeof node === "string"
        ? node
        : build(node.tag, Object.fromEntries(node.attrs), trees(node.children, build)),
    );
}

/** A page as `pugm render` prints it. One root is printed by itself, and several as a list. */
export function print(page: Page, format: Format, pretty: boolean): string {
  if (format === "html") return toHtml(pretty ? indent(page) : page);
  const roots = trees(page.nodes, format === "json" ? asJson : asHiccup);
  // In hiccup, a string at the start of a list is a selector; `[` is Mithril's for a fragment.
  const list = format === "hiccup" && typeof roots[0] === "string" ? ["[", {}, ...roots] : roots;
  const isOneElement = roots.length === 1 && typeof roots[0] !== "string";
  return JSON.stringify(isOneElement ? roots[0] : list, null, pretty ? 2 : undefined);
}
