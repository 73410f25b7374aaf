import type { Span } from "../../diagnostics/span.js";
import type { PugNode } from "../parse/tree.js";
import type { Attribute, Node } from "./tree.js";

/** An element that was written as literal HTML. */
export interface Literal {
  readonly type: "Literal";
  readonly tag: string;
  readonly attributes: readonly Attribute[];
  readonly children: readonly Item[];
  readonly span: Span;
}

/** Something that needs no more analysis. */
export interface Ready {
  readonly type: "Ready";
  readonly node: Node;
  readonly span: Span;
}

/** A Pug node, or the string that a run of them has become. */
export type Sibling = PugNode | Ready;

/** A sibling once the HTML source around it has been read. */
export type Item = Exclude<PugNode, { type: "Text" }> | Literal | Ready;

export const ready = (node: Node): Ready => ({ type: "Ready", node, span: node.span });

export const readyText = (text: string, span: Span): Ready => ready({ type: "Text", text, span });
