import type { Place } from "../../diagnostics/place.js";
import type { PugNode } from "../parse/tree.js";
import type { Attribute, Node } from "./tree.js";

/** An element that was written as literal HTML. */
export interface Literal {
  readonly type: "Literal";
  readonly tag: string;
  readonly attributes: readonly Attribute[];
  readonly children: readonly Item[];
  readonly place: Place;
}

/** Something that needs no more analysis. */
export interface Ready {
  readonly type: "Ready";
  readonly node: Node;
  readonly place: Place;
}

/** A sibling once the HTML source around it has been read. */
export type Item = Exclude<PugNode, { type: "Text" }> | Literal | Ready;

export const ready = (node: Node): Ready => ({ type: "Ready", node, place: node.place });

export const readyText = (text: string, place: Place): Ready =>
  ready({ type: "Text", text, place });
