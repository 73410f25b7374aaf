import type * as t from "@babel/types";
import type { Attribute, Component, Element, Node } from "../analyze/tree.js";
import type * as b from "../js/build.js";

/** What a tag is made of, once its directives have had their say. */
export interface Parts {
  readonly node: Element | Component;
  /** Without the directives. They follow Pug's rules; `class` may come more than once. */
  attributes: Attribute[];
  /** As from `&attributes`. */
  readonly spreads: t.Expression[];
  /** More classes and styles, in any form that Pug takes. They come after `&attributes`. */
  readonly classes: t.Expression[];
  readonly styles: t.Expression[];
  /** Put into the attrs as they are. A value that is no primitive or handler needs `live`. */
  readonly members: b.Member[];
  /** Each takes the finished attrs and gives new ones. They make the element live. */
  readonly wrappers: ((attrs: t.Expression) => t.Expression)[];
  children: readonly Node[];
  /** The element has to be diffed on every draw, even if none of its values has changed. */
  live: boolean;
}

export const partsOf = (node: Element | Component): Parts => ({
  node,
  attributes: [...node.attributes],
  spreads: [...node.spreads],
  classes: [],
  styles: [],
  members: [],
  wrappers: [],
  children: node.children,
  live: false,
});
