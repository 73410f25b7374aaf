import type * as t from "@babel/types";
import type { Mixin } from "../tree.js";
import type { Binding, Row, Scope } from "./scope.js";

/** The names that describe the current draw, in an order in which they can be declared. */
export const DRAW_NAMES = ["$vnode", "$attrs", "$root", "$children", "$opts", "$rest"] as const;
export type DrawName = (typeof DRAW_NAMES)[number];

/** The names that are worked out from the vnode. Unlike `$item`, they work in `script(setup)` too. */
export const INSTANCE_NAMES = [...DRAW_NAMES, "$context", "$ctrl", "$errors", "$valid"] as const;
export type InstanceName = (typeof INSTANCE_NAMES)[number];

/** What a name refers to. */
export type Referent =
  | { readonly kind: "variable"; readonly binding: Binding }
  /** A field of the data, or of the item of `row`. */
  | { readonly kind: "field"; readonly row: Row | undefined }
  /** A lower-case global such as `document`, unless the data or the item has a field of that name. */
  | { readonly kind: "field-or-global"; readonly row: Row | undefined }
  | { readonly kind: "global" }
  /** `$item`, `$parent`, `$index` or `$array`. */
  | { readonly kind: "loop"; readonly row: Row; readonly part: "item" | "index" | "list" }
  /** `locals`, and `$item` outside a loop, are `$root`. */
  | { readonly kind: "instance"; readonly name: InstanceName }
  | { readonly kind: "arguments"; readonly mixin: Mixin }
  /** A tag such as `H1`, where nothing of that name is in scope. */
  | { readonly kind: "element" }
  /** `m`, and two tags: the component's own name, and `Link`. */
  | { readonly kind: "mithril" | "self" | "link" };

/** How a name is used. A `tag` is that of a component, and `bound` is the target of a binding. */
export type Usage = "value" | "type" | "tag" | "bound";

/** One use of a name. */
export interface Reference {
  readonly node: t.Identifier;
  readonly scope: Scope;
  readonly usage: Usage;
  /** The expression that the name is a direct part of. */
  readonly parent: t.Node | undefined;
  /** The assignment, update or loop that writes to the name. */
  readonly writer: t.Node | undefined;
  readonly isInHandler: boolean;
  referent: Referent;
}
