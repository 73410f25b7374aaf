// What the phases note on JavaScript nodes for the phases after them.
import type * as t from "@babel/types";
import type { Span } from "../../diagnostics/span.js";
import type { Name } from "./names.js";

/** What a generated node is for. The user's own code has no role, but for handlers. */
export type Role =
  /** `m(selector, attrs?, children?)`. A live one must be diffed on every draw. */
  | { kind: "element"; tag: string; svg: boolean; live: boolean; hasAttrs: boolean; parent: Parent }
  /** `m(Component, attrs, children?)`, or the helper that stands in for it. */
  | { kind: "component" }
  /** `m.trust(html)`. */
  | { kind: "html" }
  /** An array literal of children. */
  | { kind: "children" }
  /** `[child]`, which lets a keyed child stand among unkeyed ones. */
  | { kind: "lone-key" }
  /** A conditional between lists of children. */
  | { kind: "branch" }
  /** `each(list, row, otherwise?)`. */
  | { kind: "loop"; parent: Parent }
  | Row
  /** A loop or callback of the user's own that holds markup. */
  | { kind: "repeats" }
  /** A mixin's function. With `context`, its first parameter is `{ block, attributes }`. */
  | { kind: "mixin"; name: string; context: boolean }
  /** A call of a mixin. No name means a dynamic call. */
  | { kind: "call"; name?: string }
  /** Any other generated function that runs during the draw. */
  | { kind: "thunk" }
  /** A function that builds vnodes from the values that the optimiser compares. */
  | { kind: "builder" }
  /** The declarator of a generated variable. */
  | { kind: "temporary"; holds: "children" | "list" | "attrs" | "value" | "mixins" }
  /** The value of an `on*` attribute. No tag means a component or a mixin. */
  | { kind: "handler"; name: string; tag?: string; svg?: boolean };

/** What receives a vnode. A component or a helper may look at it, and must find it as written. */
export interface Parent {
  readonly inspects: boolean;
  /** For the top of a mixin or a block: what receives it in turn. */
  readonly outer: Parent[];
}

/** The function that makes a loop's row from `(item, index, list, carried)`. */
export interface Row {
  kind: "row";
  /** From `data-each`, so that `$item` and its kin mean this loop. */
  directive: boolean;
  /** Undeclared names are fields of the item. */
  implicit: boolean;
  /** The list is made anew on each draw, so a write to it would be lost. */
  temporaryList: boolean;
  /** The list of a `data-each` as it is written, if that is a path of names. */
  path?: string;
}

export type DeclarationKind = "var" | "let" | "const" | "function" | "parameter" | "import";

/** What a name turned out to be. `value` reads it. */
export type Meaning = { value: t.Expression } & (
  | { kind: "data"; owner: t.Expression }
  | {
      kind: "variable";
      declared: DeclarationKind;
      inSetup: boolean;
      isIndex: boolean;
      init?: t.Expression | null;
      /** Every value that it is ever given, if all of them are known. */
      values: readonly t.Expression[] | undefined;
    }
  /** A loop's item. `slot` gives its place in the list, and `outer` the enclosing `data-each`'s item. */
  | {
      kind: "item";
      row: Row;
      outer(): Meaning | undefined;
      slot(): { list: t.Expression; index: t.Expression };
    }
  | { kind: "global" | "special" }
);

export interface Question {
  /** The answer will be used to write to the name. */
  writes?: boolean;
  /** Only a declared name will do: the data is not consulted, and `answer` gets `undefined`. */
  declaredOnly?: boolean;
  answer(meaning: Meaning | undefined, declared: () => string[]): t.Expression;
}

interface Marks {
  span?: Span;
  role?: Role;
  /** On an identifier that the compiler made. */
  generated?: Name;
  /** On an identifier: the list through which its variable is respelled, which a copy must join. */
  listedIn?: t.Identifier[];
  /** On an identifier that is replaced once its meaning is known. */
  question?: Question;
  /** On a statement that is printed after an empty line. */
  spaced?: boolean;
}

export const marks = (node: t.Node): Marks => node as Marks;

export function at<N extends t.Node>(span: Span | undefined, node: N): N {
  marks(node).span = span;
  return node;
}

export function withRole<N extends t.Node>(role: Role, node: N): N {
  marks(node).role = role;
  return node;
}

export function spaced<N extends t.Node>(node: N): N {
  marks(node).spaced = true;
  return node;
}

/** The role of a node, if it is of this kind. */
export function roleOf<Kind extends Role["kind"]>(
  node: t.Node | null | undefined,
  kind: Kind,
): Extract<Role, { kind: Kind }> | undefined {
  const role = node ? marks(node).role : undefined;
  return role?.kind === kind ? (role as Extract<Role, { kind: Kind }>) : undefined;
}
