// The sheets of `style(scoped)`, each printed once and ahead of the elements that it styles.
import type { Sheet } from "../runtime/styles.js";
import { isElement, type ElementNode, type Node } from "./nodes.js";

/** The sheets of the components in one render, by scope. */
export type Sheets = Map<string, Sheet>;

export function noteSheet(sheets: Sheets, { sheet }: { sheet?: Sheet }): void {
  if (typeof sheet?.scope === "string") sheets.set(sheet.scope, sheet);
}

export const styleElements = (sheets: Sheets): ElementNode[] =>
  [...sheets.values()]
    .sort((a, b) => a.order - b.order)
    .map(({ scope, css }) => ({
      tag: "style",
      namespace: "html",
      attrs: new Map([["data-pugm-style", scope]]),
      children: [css],
    }));

const childNamed = (nodes: Node[], tag: string): ElementNode | undefined =>
  nodes.filter(isElement).find((node) => node.tag === tag);

/** At the end of the `head`, or where a page has none, before all else. */
export function addSheets(nodes: Node[], sheets: Sheets): void {
  const top = childNamed(nodes, "html")?.children ?? nodes;
  const head = childNamed(top, "head");
  if (head) head.children.push(...styleElements(sheets));
  else top.unshift(...styleElements(sheets));
}
