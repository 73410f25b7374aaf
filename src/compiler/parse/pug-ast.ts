// The tree that pug-parser builds. It copies each token's value without looking at it, so where Pug
// has a string of code, this has the parsed code.
import type { Span, Snippet, SourceFile } from "../../diagnostics/span.js";
import type { OpenSnippet } from "./snippets.js";
import type * as tree from "./tree.js";
import type { Attribute, Js } from "./tree.js";

/** The lexer counts a file as one line, so `column` is an offset. */
export interface Located {
  filename: SourceFile;
  column: number;
}

export const placeOf = ({ filename, column }: Located): Span => ({
  file: filename,
  start: column,
  end: column,
});

export interface Block {
  type: "Block";
  nodes: Node[];
}

export interface NamedBlock extends Located {
  type: "NamedBlock";
  name: string;
  mode: "replace" | "append" | "prepend";
  nodes: Node[];
  /** The blocks of the layouts that change along with this one, and how many times each. */
  reach?: Map<NamedBlock, number>;
}

interface Attributed extends Located {
  attrs: Attribute[];
  attributeBlocks: Js[];
  block: Block | null;
  selfClosing?: boolean;
  textOnly?: boolean;
}

export type Element = Attributed &
  (
    | { type: "Tag"; name: string }
    | { type: "InterpolatedTag"; expr: Js }
    | { type: "Mixin"; call: true; name: string | Js; args: tree.Call["args"] }
  );

export interface Text extends Located {
  type: "Text";
  /** A string is the line break between two `|` lines. */
  val: OpenSnippet | string;
  isHtml?: boolean;
}

export interface FilterUse extends Located {
  name: string;
  attrs: Attribute[];
}

export interface Filter extends FilterUse {
  type: "Filter";
  block: Block;
}

export interface FileReference extends Located {
  path: string;
}

/** A line that names another file. */
export type Reference = Located & { file: FileReference } & (
    | { type: "Extends" }
    | { type: "Include"; block: Block }
    | { type: "RawInclude"; filters: FilterUse[] }
  );

export interface When extends Located {
  type: "When";
  expr: Js | "default";
  block?: Block;
}

export interface Conditional extends Located {
  type: "Conditional";
  branches: { test: Js; negated: boolean; block: Block }[];
  alternate?: Block;
}

type Statement = Located &
  (
    | { type: "Setup"; val: Snippet }
    | { type: "Doctype"; val: string }
    | { type: "Comment" | "BlockComment"; val: OpenSnippet; block?: Block }
    | { type: "Code"; buffer: true; val: Js; mustEscape: boolean }
    | { type: "Code"; buffer: false; val: Snippet; block?: Block }
    | { type: "Case"; expr: Js; block: Block }
    | {
        type: "Each";
        val: tree.Each["variables"];
        obj: Js;
        of: boolean;
        block: Block;
        alternate?: Block;
      }
    | { type: "While"; test: Js; block: Block }
    | { type: "Mixin"; call: false; name: string; args: tree.Mixin["parameters"]; block: Block }
    | { type: "MixinBlock" }
    /** `included` is set in an included file, where a `yield` never places the children. */
    | { type: "YieldBlock"; included?: boolean }
  );

export type Node =
  Block | NamedBlock | Element | Text | Filter | Reference | When | Conditional | Statement;
