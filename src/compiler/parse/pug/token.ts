import type { Snippet } from "../../../diagnostics/span.js";
import type { OpenSnippet } from "../snippets.js";
import type { Attribute, Call, Each, Js, Mixin, Output } from "../tree.js";

type All<Type extends string, Value> = Record<Type, Value>;

/** The value of each type of token. Pug's parser copies a value without looking at it. */
export type Values = All<"tag" | "class" | "id" | "filter" | "path" | "doctype" | "block", string> &
  All<"interpolation" | "&attributes" | "if" | "unless" | "else-if", Js> &
  All<"case" | "when" | "while", Js> &
  All<"text" | "text-html" | "comment", OpenSnippet> &
  All<"code" | "blockcode" | "setup", Snippet> &
  All<"output" | "interpolated-code", Output> &
  All<"newline" | "outdent" | "eos" | ":" | "dot" | "slash" | "else" | "default", undefined> &
  All<"yield" | "mixin-block" | "include" | "extends", undefined> &
  All<`${"start" | "end"}-${"pug-interpolation" | "pipeless-text"}`, undefined> & {
    /** The width of the indentation. */
    indent: number;
    /** A whole list of attributes. */
    "start-attributes": Attribute[];
    each: Pick<Each, "variables" | "list" | "of">;
    call: Pick<Call, "name" | "nameSpan" | "args">;
    /** `list` holds parameters, or in Jade, if no body follows, the arguments of a call. */
    mixin: Pick<Mixin, "name" | "nameSpan"> & { list: Snippet | undefined };
    /** The rest of a line that the lexer could not read. */
    skipped: undefined;
  };

export type TokenType = keyof Values;

/** A token as Pug's lexer and parser know it. `from` and `to` are offsets in the normalized text. */
export class PugToken<Type extends TokenType> {
  constructor(
    readonly type: Type,
    readonly val: Values[Type],
    readonly from: number,
    public to: number,
  ) {}

  // Pug's parser reads `loc.start.line` and `loc.start.column`. For it, a file is one long line.
  get loc(): this {
    return this;
  }

  get start(): this {
    return this;
  }

  get line(): number {
    return 1;
  }

  get column(): number {
    return this.from;
  }
}

/** A token of any of the given types, which its `type` tells apart. */
export type Token<Type extends TokenType = TokenType> = { [One in Type]: PugToken<One> }[Type];
