// The syntax tree of a template. Parsing a file gives `FileNode`s. Linking expands their includes,
// layouts, named blocks and filters, and gives the `PugNode`s that later phases see. The two share
// most kinds of node, which is why those take the type of their children as a parameter.
// Nodes may be shared between compiles, so nothing changes them.
import type * as t from "@babel/types";
import type { Span, Snippet } from "../../diagnostics/span.js";

/**
 * Parsed code. The `start` and `end` of its nodes are indexes into `text`, which `spanIn` turns
 * into spans. Where the code is faulty, it has holes (see holes.ts).
 */
export interface Js<Parsed = t.Expression> extends Snippet {
  readonly node: Parsed;
}

/** Parsed files by path, kept between compiles. Only the linker looks inside. */
export type ParseCache = Map<string, unknown>;

type Nodes = readonly PugNode[];

interface Spanned {
  /** The whole node, with the lines that are indented under it. */
  readonly span: Span;
}

interface Named extends Spanned {
  /** The name alone, without quotes or a `+`. It is empty where the name is implied, as in `.a`. */
  readonly nameSpan: Span;
}

/** `.name` and `#name` arrive as `class` and `id` with a string literal, in their written order. */
export interface Attribute extends Named {
  readonly name: string;
  /** Absent for a bare name, as in `input(required)`. */
  readonly value?: Js;
  /** False for `!=`. */
  readonly escape: boolean;
}

export interface Attributed extends Named {
  readonly attributes: readonly Attribute[];
  /** Each `&attributes(…)`. */
  readonly spreads: readonly Js[];
  /** True where a dot makes the children a block of text. */
  readonly textOnly?: boolean;
}

export interface Tag<Children = Nodes> extends Attributed {
  readonly type: "Tag";
  readonly name: string | Js;
  readonly selfClosing: boolean;
  readonly children: Children;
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
export interface Comment<Children = Nodes> extends Spanned {
  readonly type: "Comment";
  readonly children: Children;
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
export interface Code<Children = Nodes> extends Spanned {
  readonly type: "Code";
  readonly code: Snippet;
  /** The indented block, which Pug wraps in braces. */
  readonly children?: Children;
}

export interface Branch<Children = Nodes> extends Spanned {
  readonly test: Js;
  /** True for `unless`. */
  readonly negated: boolean;
  readonly children: Children;
}

export interface If<Children = Nodes> extends Spanned {
  readonly type: "If";
  readonly branches: readonly Branch<Children>[];
  readonly otherwise?: Children;
}

/** A `when`, or without a `test`, the `default`. One without `children` falls through. */
export interface Clause<Children = Nodes> extends Spanned {
  readonly test?: Js;
  readonly children?: Children;
}

export interface Case<Children = Nodes> extends Spanned {
  readonly type: "Case";
  readonly subject: Js;
  readonly clauses: readonly Clause<Children>[];
}

export type Parameter = t.ArrowFunctionExpression["params"][number];

/** `each … in` and `each … of`. */
export interface Each<Children = Nodes> extends Spanned {
  readonly type: "Each";
  /** The item, then the index or key if it is named. */
  readonly variables: Js<readonly Parameter[]>;
  readonly list: Js;
  /** True for `each … of`, whose body Pug gives no scope of its own for `var`. */
  readonly of: boolean;
  readonly children: Children;
  readonly otherwise?: Children;
}

export interface While<Children = Nodes> extends Spanned {
  readonly type: "While";
  readonly test: Js;
  readonly children: Children;
}

export interface Mixin<Children = Nodes> extends Named {
  readonly type: "Mixin";
  readonly name: string;
  readonly parameters?: Js<readonly Parameter[]>;
  readonly children: Children;
}

export interface Call<Children = Nodes> extends Attributed {
  readonly type: "Call";
  readonly name: string | Js;
  readonly args?: Js<readonly (t.Expression | t.SpreadElement)[]>;
  /** Absent where the call has no block. */
  readonly children?: Children;
}

/** A bare `block` in a mixin. */
export interface MixinBlock extends Spanned {
  readonly type: "MixinBlock";
}

/** A `yield`. If no include's block fills it, it places the component's children. */
export interface Yield extends Spanned {
  readonly type: "Yield";
}

/** The kinds of node that linking leaves in the tree. */
export type Content<Children> =
  | Tag<Children>
  | Setup
  | Text
  | Comment<Children>
  | Doctype
  | Output
  | Code<Children>
  | If<Children>
  | Case<Children>
  | Each<Children>
  | While<Children>
  | Mixin<Children>
  | Call<Children>
  | MixinBlock
  | Yield;

export type PugNode = Content<readonly PugNode[]>;

/** `block name`, `append name` or `prepend name`. */
export interface NamedBlock extends Named {
  readonly type: "NamedBlock";
  readonly name: string;
  readonly mode: "replace" | "append" | "prepend";
  readonly children: readonly FileNode[];
}

/** One `:name(options)`. */
export interface FilterCall extends Named {
  readonly name: string;
  readonly attributes: readonly Attribute[];
}

/** Text under one or more filters, as in `:outer:inner text`. */
export interface Filter extends Spanned {
  readonly type: "Filter";
  readonly filters: readonly FilterCall[];
  readonly body: string;
}

/** A line that names another file. A `RawInclude` takes the file as text, and not as a template. */
export type FileReference = Spanned & { readonly path: Snippet } & (
    | { readonly type: "Extends" }
    | { readonly type: "Include"; readonly children: readonly FileNode[] }
    | { readonly type: "RawInclude"; readonly filters: readonly FilterCall[] }
  );

export type FileNode = Content<readonly FileNode[]> | NamedBlock | Filter | FileReference;
