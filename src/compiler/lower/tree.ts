// The lowered view tree. It has the shape of the vnodes that a draw makes: directives and Pug's rules
// have been applied, and each leaf is final JavaScript. The optimiser and the printers work on it.
import type * as t from "@babel/types";
import type { Span } from "../../diagnostics/span.js";
import type { MixinFamily } from "../analyze/tree.js";
import type { Argument } from "../js/build.js";
import type { Helper } from "../js/names.js";
import type { Parameter } from "../parse/tree.js";

/** One entry of an attrs object. */
export interface Prop {
  readonly type: "Prop";
  readonly key: string;
  readonly value: t.Expression;
  readonly span?: Span | undefined;
  /** Set where the value is an event handler or a hook. */
  readonly handler?: Handler | undefined;
}

export interface Handler {
  /** The attribute, such as `onclick`. */
  readonly name: string;
  /** The element that gets it, as `input` or `svg:a`, if that is known. */
  readonly element: string | undefined;
}

export type Member = Prop | { readonly type: "Spread"; readonly value: t.Expression };

/** Turns the attrs so far into new ones. */
export type Step =
  /** `helper(...before, attrs, ...after)`, as for a binding. */
  | {
      readonly type: "Apply";
      readonly helper: Helper;
      readonly before?: readonly Argument[];
      readonly after?: readonly Argument[];
      readonly span?: Span | undefined;
    }
  /** `&attributes`. */
  | { readonly type: "Merge"; readonly sources: readonly t.Expression[] }
  | { readonly type: "Add"; readonly members: readonly Member[] }
  | { readonly type: "Slots"; readonly slots: readonly Slot[] };

export interface Slot {
  readonly name: string;
  /** A slot that has these is a function, with variables of its own. */
  readonly parameters: Parameter[] | undefined;
  readonly span: Span;
  children: Node[];
}

/** An object literal, and the steps that it goes through. */
export interface Attrs {
  members: Member[];
  readonly steps: Step[];
}

export interface Element {
  readonly type: "Element";
  readonly tag: string;
  readonly svg: boolean;
  selector: string;
  readonly attrs: Attrs;
  children: Node[];
  /** The helper that draws the children, where Mithril must not, as in a `template`. */
  readonly drawnBy?: Helper | undefined;
  /** It has to be diffed on every draw, even if none of its values has changed. */
  isLive: boolean;
  readonly hasCode: boolean;
  readonly span?: Span;
}

export interface Component {
  readonly type: "Component";
  readonly tag: t.Expression;
  /**
   * `dynamic` takes an element's name too. `component` is for attrs that `m()` could misread. The
   * optimiser sets `child` for a row of `eachChild`.
   */
  call: "m" | "component" | "dynamic" | "child";
  readonly isLink: boolean;
  readonly svg: boolean;
  readonly attrs: Attrs;
  children: Node[];
  readonly hasCode: boolean;
  readonly span: Span;
  /** Set by the optimiser: what is around it may be skipped, if it draws the same. */
  isCompared?: boolean;
}

export interface Text {
  readonly type: "Text";
  readonly text: string;
  readonly span: Span;
}

/** An expression that gives children, or a part of a string. */
export interface Value {
  readonly type: "Value";
  readonly value: t.Expression;
  /** For `= expression` and `yield`: the expression without the helper that places it. */
  readonly placed?: { readonly helper: "text" | "place"; readonly value: t.Expression };
  /** Set by the optimiser: it is the view's only `yield`, and runs once in a draw. */
  isSoleYield?: boolean;
}

/** The attributes of a tag that is itself text. The last step makes the string. */
export interface AttributeText {
  readonly type: "AttributeText";
  readonly attrs: Attrs;
}

/** An array of children. It takes one position among its siblings, whatever it holds. */
export interface List {
  readonly type: "List";
  children: Node[];
  /** The number of empty positions before the children. */
  readonly offset?: number;
  /** It is only there since Mithril refuses a keyed vnode among siblings that have no key. */
  readonly guardsKey?: boolean;
}

/** Children that are handed to `m.trust` or to a helper, or joined in a template literal. */
export interface Wrapper {
  readonly type: "Wrapper";
  readonly wrap: Helper | "trust" | "concatenate";
  children: Node[];
  /** The helper's second argument: the class of `style(scoped)`, for the elements that it makes. */
  readonly scope?: string | undefined;
  readonly span?: Span;
}

/** Each branch has one child, or none. */
export interface If {
  readonly type: "If";
  readonly branches: readonly { readonly test: t.Expression; readonly children: Node[] }[];
  readonly otherwise: Node[];
  readonly span: Span;
  /** Set by the optimiser: every branch is static, so the tests are all that can change. */
  isStatic?: boolean;
}

export interface Loop {
  readonly type: "Loop";
  readonly list: t.Expression;
  /** As many of `(item, index, list, carried)` as a row uses. */
  readonly parameters: Parameter[];
  /** What each row runs first. */
  readonly prologue: t.Statement[];
  readonly filter: t.Expression | undefined;
  /** The key of a row that has no single tag to carry it. */
  readonly key: t.Expression | undefined;
  children: Node[];
  otherwise: Node[] | undefined;
  /** The `dev` option's check of the keys. */
  readonly keyCheck: t.Expression | undefined;
  readonly span: Span;
  /** Its list is `$errors`: too few rows to be worth the download of the helpers that skip them. */
  readonly isShort: boolean;
  /** Set by the optimiser: the helper that skips its rows. */
  skipsRows?: "eachMemo" | "eachChild" | undefined;
  /** Also set by the optimiser: its only child, if that holds just text, attributes and handlers. */
  plainRow?: Memo | undefined;
}

export interface Mixin {
  readonly family: MixinFamily;
  /** Its name in the table of mixins. */
  readonly key: string;
  readonly parameters: Parameter[];
  children: Node[];
  readonly span: Span;
}

export interface Definition {
  readonly type: "Definition";
  readonly mixins: readonly Mixin[];
  readonly span: Span;
}

export interface Call {
  readonly type: "Call";
  /** The name of a function, or the name to look up in the table of mixins. */
  readonly callee: string | t.Expression;
  readonly family: MixinFamily | undefined;
  /** Pug's `block` and `attributes`, for a mixin that takes them. */
  readonly context: { block: Node[] | undefined; readonly attrs: Attrs | undefined } | undefined;
  readonly args: readonly Argument[];
  readonly span: Span;
}

export interface Block {
  readonly type: "Block";
  readonly span: Span;
}

/** The user's statements, with a `Run` wherever markup stood, and an `Exit` for some jumps. */
export interface Script {
  readonly type: "Script";
  readonly statements: readonly t.Statement[];
  readonly runs: readonly Run[];
  /** It draws exactly the runs at its top, once each. */
  readonly isStraight: boolean;
}

export interface Run extends t.EmptyStatement {
  nodes: Node[];
  /** `top` is directly among the script's statements, and `repeated` in a loop or function. */
  readonly position: "top" | "nested" | "repeated";
}

/** A `return`, `break` or `continue` that leaves a row, a mixin or the view. */
export interface Exit extends t.EmptyStatement {
  readonly endsLoop: boolean;
  /** The argument of `return`, which still has to run. */
  readonly effect: t.Expression | undefined;
}

/** From the optimiser: a subtree that is built and diffed only when one of its values changes. */
export interface Memo {
  readonly type: "Memo";
  readonly root: Element | List;
  readonly key: t.Expression | undefined;
  /** It may be the whole row of a loop that skips rows, the children of such a row, or all of the view. */
  readonly role: "row" | "children" | "view" | "part";
}

export type Node =
  | Element
  | Component
  | Text
  | Value
  | AttributeText
  | List
  | Wrapper
  | If
  | Loop
  | Definition
  | Call
  | Block
  | Script
  | Memo;

/** What a scoped selector can find on an element. A member that only the draw can tell is missing. */
export interface ScopedElement {
  readonly tag?: string | undefined;
  readonly classes?: readonly string[] | undefined;
  readonly ids?: readonly string[] | undefined;
}

export interface View {
  /** The elements that have the class of `style(scoped)`. */
  readonly scoped: readonly ScopedElement[];
  /** The variables that start from the data. */
  readonly prologue: readonly t.Statement[];
  children: Node[];
  /** The mixins that are plain functions, by the names of those. */
  readonly mixins: ReadonlyMap<string, Mixin>;
  /** The functions that a dynamic call can reach, by their keys in the table of mixins. */
  readonly mixinTable: ReadonlyMap<string, string>;
  /** `script(setup)`, with its names resolved. */
  readonly setup: { readonly module: t.Statement[]; readonly instance: t.Statement[] } | undefined;
  /** The statements of the module that give the URLs of files. */
  readonly assets: readonly t.Statement[];
  /** Set by the optimiser: a parent may run the view to find out whether it draws the same. */
  isComparable?: boolean;
}
