/** How an HTML parser reads an element, which is not always the namespace that Mithril gives it. */
export type Namespace = "html" | "svg" | "math";

/** Attributes by name. `true` is one that has no value. */
export type Attributes = Map<string, string | true>;

export interface ElementNode {
  readonly tag: string;
  readonly namespace: Namespace;
  readonly attrs: Attributes;
  children: Node[];
  /** On an `option`: its value before it became a string, boxed because it may be `undefined`. */
  own?: { value: unknown };
}

/** Only trusted HTML has comments. */
export interface CommentNode {
  readonly comment: string;
}

/** A part of a page that is printed already. It may end inside an element. */
export interface PrintedNode {
  readonly html: string;
}

export type Node = string | ElementNode | CommentNode | PrintedNode;

/** A view after one draw, with no components, fragments or trusted strings left in it. */
export interface Page {
  doctype: string;
  readonly nodes: Node[];
}

export const isElement = (node: Node | undefined): node is ElementNode =>
  typeof node === "object" && "tag" in node;

/** Adds text, joined to the text before it: `</scr` and `ipt>` must be escaped as one. */
export function addText(nodes: Node[], text: string): void {
  const last = nodes.at(-1);
  if (typeof last === "string") nodes[nodes.length - 1] = last + text;
  else if (text) nodes.push(text);
}
