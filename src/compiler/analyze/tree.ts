// The view tree: the template as elements, components, text and control flow. Its leaves are Babel
// nodes, each a copy of its own that has a span and goes into the output once.
import type * as t from "@babel/types";
import type { Snippet, Span } from "../../diagnostics/span.js";
import type { Parameter } from "../parse/tree.js";
import type { Directive } from "./directives/tree.js";

/** How markup is read: as elements, as the text of a `script` or a `textarea`, or as a `Source`. */
export type Mode = "html" | "svg" | "raw" | "rcdata" | "source";

interface Spanned {
  readonly span: Span;
}

export interface Attribute extends Spanned {
  readonly name: string;
  readonly nameSpan?: Span;
  /** `true` for a bare name. */
  readonly value: t.Expression;
  readonly isBare?: boolean;
  /** False for `!=`, whose value is HTML source. */
  readonly escape: boolean;
  /** The source of a value that is one quoted string in Pug's own syntax, quotes included. */
  readonly quoted?: Snippet;
}

export interface Attributed extends Spanned {
  readonly attributes: readonly Attribute[];
  /** Each `&attributes(…)`. */
  readonly spreads: t.Expression[];
}

interface Parent extends Attributed {
  /** In the order in which they apply. `data-each` is not here: it is a `Loop` around the children. */
  readonly directives: readonly Directive[];
  readonly children: readonly Node[];
  /** In SVG or MathML, where names keep their case and Mithril sets no properties. */
  readonly svg: boolean;
  /** Statements stand among its descendants. A tag makes no scope, so they are in the tag's own. */
  readonly hasCode: boolean;
}

export interface Element extends Parent {
  readonly type: "Element";
  readonly tag: string;
  readonly custom: boolean;
}

export interface Slot extends Spanned {
  readonly name: string;
  readonly nameSpan: Span;
  /** From `let`. A slot that has them is a function, which the component calls with its data. */
  readonly parameters: readonly Parameter[] | undefined;
  readonly children: readonly Node[];
}

/** A capitalised tag, or with `dynamic`, a `#{tag}` that may as well be an element's name. */
export interface Component extends Parent {
  readonly type: "Component";
  readonly tag: t.Expression;
  readonly dynamic: boolean;
  readonly slots: readonly Slot[];
}

export type Tag = Element | Component;

/** Text as the DOM will hold it. */
export interface Text extends Spanned {
  readonly type: "Text";
  readonly text: string;
}

export interface Value extends Spanned {
  readonly type: "Value";
  readonly value: t.Expression;
  /**
   * Among elements, `text` places vnodes, `html` is trusted, and so is `rows`, which may be parts
   * of a table. `string`, `escaped` and `decoded` are strings. `data`, `trusted` and `tag` are the
   * pieces of a `Source` that `=`, `!=` and the name in `#{tag}` give.
   */
  readonly format:
    "text" | "html" | "rows" | "string" | "escaped" | "decoded" | "data" | "trusted" | "tag";
}

/** The attributes of a tag that is the text of a `script` or a `textarea`, or part of a `Source`. */
export interface AttributeText extends Attributed {
  readonly type: "AttributeText";
  readonly format: "string" | "decoded" | "source";
  /** The names whose values are printed as they are. */
  readonly unescaped: readonly string[];
}

/** Literal HTML whose tags are only known during the draw. The children are its source text. */
export interface Source extends Spanned {
  readonly type: "Source";
  /** `raw` is the content of a `script` or the like, as one piece of the `Source` around it. */
  readonly format: "html" | "raw";
  readonly children: readonly Node[];
}

export interface Branch {
  /** A last branch with no test is the `else`. */
  readonly test?: t.Expression;
  readonly children: readonly Node[];
}

/** `if`, `unless` or `case`. One with statements in a branch is a `Script` instead. */
export interface If extends Spanned {
  readonly type: "If";
  readonly branches: readonly Branch[];
}

/** `each` or `data-each`. The children, and `otherwise`, each become a function. */
export interface Loop extends Spanned {
  readonly type: "Loop";
  readonly list: t.Expression;
  /** The item, then the index. With none, undeclared names are fields of the item. */
  readonly variables: readonly Parameter[];
  readonly children: readonly Node[];
  readonly otherwise?: readonly Node[];
  /** Set for `data-each`, whose list, key and filter are read by the rules of directives. */
  readonly directive?: {
    readonly key?: t.Expression;
    readonly filter?: t.Expression;
    /** The list as it is written, if that is a path of names. */
    readonly path?: string;
  };
}

/** All the definitions of one name. */
export interface MixinFamily {
  readonly name: string;
  /** One of them names `block` or `attributes`. Known once scopes are resolved. */
  takesContext: boolean;
}

export interface Mixin extends Spanned {
  readonly nameSpan: Span;
  readonly family: MixinFamily;
  /** Its name in the table of mixins, which tells the mode that it was read in. */
  readonly key: string;
  readonly parameters: readonly Parameter[];
  /** Only a draft has such mixins. */
  readonly isUncalled: boolean;
  /** Set after the mixin is made, since the body may call it. */
  children: readonly Node[];
}

/** A mixin that is defined as the draw passes this point, as it is redefined or nested. */
export interface Definition extends Spanned {
  readonly type: "Definition";
  /** One for each mode that it is called in. */
  readonly mixins: readonly Mixin[];
}

export interface Call extends Attributed {
  readonly type: "Call";
  readonly nameSpan: Span;
  /** A mixin that is known now, or the name to look up during the draw. */
  readonly callee: Mixin | t.Expression;
  /** Absent where the name is computed or unknown. */
  readonly family?: MixinFamily;
  readonly args: (t.Expression | t.SpreadElement)[];
  readonly children?: readonly Node[];
}

/** A bare `block` in a mixin. */
export interface Block extends Spanned {
  readonly type: "Block";
}

export interface Yield extends Spanned {
  readonly type: "Yield";
}

/** Statements, with `Markup` among them. A list of children that holds code is one of these. */
export interface Script extends Spanned {
  readonly type: "Script";
  statements: t.Statement[];
}

/** A run of markup where a statement can stand, at any depth of a `Script`. */
export interface Markup extends t.EmptyStatement {
  readonly children: Node[];
}

export type Node =
  | Element
  | Component
  | Text
  | Value
  | AttributeText
  | Source
  | If
  | Loop
  | Definition
  | Call
  | Block
  | Yield
  | Script;

/** `script(setup).`, split by where its statements will live. */
export interface Setup extends Spanned {
  readonly code: Snippet;
  readonly module: t.Statement[];
  readonly instance: t.Statement[];
}

/** The text of a `style(scoped)`. */
export interface StyleBlock extends Spanned {
  readonly code: Snippet;
  /** The extension that names its language, such as `css` or `scss`. */
  readonly lang: string;
  readonly media: string | undefined;
  /** It comes from an included file of mixins, of which this template may call only some. */
  readonly isShared: boolean;
}

export interface Styles {
  /** The class that the template's own elements get. */
  readonly scope: string;
  readonly blocks: readonly StyleBlock[];
}

export interface Facts {
  /** Some tag has a `key`, or may get one through `&attributes`. */
  hasKeys: boolean;
  /** A function that holds markup can be called from anywhere. */
  hasLooseMarkup: boolean;
  /** A mixin is called by a name that is only known during the draw. */
  hasDynamicCalls: boolean;
  /** A mixin looks inside `attributes`, where Pug keeps values escaped. */
  readsAttributes: boolean;
}

export interface Template {
  /** The component's name, which comes from the file's. As a tag, it means the component itself. */
  readonly name: string;
  readonly children: readonly Node[];
  /** The mixins that are plain functions of the view, as far as they are called. */
  readonly mixins: readonly Mixin[];
  /** Those of them that a dynamic call can reach. */
  readonly namedMixins: readonly Mixin[];
  readonly setup?: Setup;
  readonly styles?: Styles;
  readonly doctype?: string;
  readonly facts: Facts;
}
