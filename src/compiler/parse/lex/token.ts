import type { Js } from "../tree.js";

/** A token as Pug's lexer and parser know it, in one object. `column` is an offset in the file. */
export class Token {
  /** A mixin's parameters, a call's arguments, or a loop's `in` or `of`. */
  args: unknown = undefined;
  /** What `each` goes through, and the test of `if`, `unless` and `else if`. */
  code: Js | undefined = undefined;
  buffer = false;
  mustEscape = true;

  constructor(
    public type: string,
    public val: unknown,
    public column: number,
  ) {}

  // The parser reads `loc.start.line` and `loc.start.column`.
  get loc(): this {
    return this;
  }

  get start(): this {
    return this;
  }

  get line(): number {
    return 1;
  }
}
