// The linked Pug tree. Includes, layouts, named blocks and filters are already expanded in place.
// Nodes may be shared between compiles, so nothing changes them.
import type * as t from "@babel/types";
import type { Span, Snippet } from "../../diagnostics/span.js";

/** Parsed code. The `start` and `end` of its nodes are indexes into `text`. */
export interface Js<Parsed = t.Expression> extends Snippet {
  readonly node: Parsed;
}

/** Parsed files by path, kept between compiles. Only the parse phase looks inside. */
export type ParseCache = Map<string, unknown>;

interface Spanned {
  readonly span: Span;
}

/** `.name` and `#name` arrive as `class` and `id` with a string literal, in their written order. */
export interface Attribute extends Spanned {
  readonly name: string;
  /** Absent for a bare name, as in `input(required)`. */
  readonly value?: Js;
  /** False for `!=`. */
  readonly escape: boolean;
}

export interface Attributed extends Spanned {
  readonly attributes: readonly Attribute[];
  /** Each `&attributes(…)`. */
  readonly spreads: readonly Js[];
}

export interface Tag extends Attributed {
  readonly type: "Tag";
  readonly name: string | Js;
  readonly selfClosing: boolean;
  readonly children: readonly PugNode[];
}

/** `script(setup).`, with its body raw and its indent taken off. */
export interface Setup extends Spanned {
  readonly type: "Setup";
  readonly code: Snippet;
}

/** HTML source, just as Pug would print it: text, literal HTML, a raw include, a filter's result. */
export interface Text extends Snippet {
  readonly type: "Text";
}

/** A `//` comment; the children are what Pug prints between `<!--` and `-->`. `//-` leaves no node. */
export interface Comment extends Spanned {
  readonly type: "Comment";
  readonly children: readonly PugNode[];
}

export interface Doctype extends Spanned {
  readonly type: "Doctype";
  /** As Pug prints it, such as `<!DOCTYPE html>`. */
  readonly html: string;
}

/** `= value` and `#{value}`, or unescaped, `!= value` and `!{value}`. */
export interface Output extends Spanned {
  readonly type: "Output";
  readonly value: Js;
  readonly escape: boolean;
}

/** A `-` line or block. It is not parsed yet, since it may be half a statement. */
export interface Code extends Spanned {
  readonly type: "Code";
  readonly code: Snippet;
  /** The indented block, which Pug wraps in braces. */
  readonly children?: readonly PugNode[];
}

export interface Branch {
  readonly test: Js;
  /** True for `unless`. */
  readonly negated: boolean;
  readonly children: readonly PugNode[];
}

export interface If extends Spanned {
  readonly type: "If";
  readonly branches: readonly Branch[];
  readonly otherwise?: readonly PugNode[];
}

export interface Case extends Spanned {
  readonly type: "Case";
  readonly subject: Js;
  /** No `test` is `default`; no `children` falls through. */
  readonly clauses: readonly { readonly test?: Js; readonly children?: readonly PugNode[] }[];
}

export type Parameter = t.ArrowFunctionExpression["params"][number];

/** `each … in` and `each … of`. */
export interface Each extends Spanned {
  readonly type: "Each";
  /** The item, then the index or key if it is named. */
  readonly variables: Js<readonly Parameter[]>;
  readonly list: Js;
  /** True for `each … of`, whose body Pug gives no scope of its own for `var`. */
  readonly of: boolean;
  readonly children: readonly PugNode[];
  readonly otherwise?: readonly PugNode[];
}

export interface While extends Spanned {
  readonly type: "While";
  readonly test: Js;
  readonly children: readonly PugNode[];
}

export interface Mixin extends Spanned {
  readonly type: "Mixin";
  readonly name: string;
  readonly parameters?: Js<readonly Parameter[]>;
  readonly children: readonly PugNode[];
}

export interface Call extends Attributed {
  readonly type: "Call";
  readonly name: string | Js;
  readonly args?: Js<readonly (t.Expression | t.SpreadElement)[]>;
  /** Absent where the call has no block. */
  readonly children?: readonly PugNode[];
}

/** A bare `block` in a mixin. */
export interface MixinBlock extends Spanned {
  readonly type: "MixinBlock";
}

/** A `yield` that no include's block has filled, which places the component's children. */
export interface Yield extends Spanned {
  readonly type: "Yield";
}

export type PugNode =
  | Tag
  | Setup
  | Text
  | Comment
  | Doctype
  | Output
  | Code
  | If
  | Case
  | Each
  | While
  | Mixin
  | Call
  | MixinBlock
  | Yield;
