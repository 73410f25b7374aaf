import type { Lexer } from "./lexer.js";
import type { Token } from "./token.js";

/** Lexes as the parser reads. Pug's own stream shifts an array, which takes quadratic time. */
export class TokenStream {
  private index = 0;
  private deferred: Token | undefined;
  /** The token that was read last. */
  last: Token | undefined;

  constructor(private readonly lexer: Lexer) {}

  peek(): Token {
    if (this.deferred) return this.deferred;
    const { lexer } = this;
    while (this.index === lexer.tokens.length) {
      if (lexer.ended) return lexer.previous!;
      lexer.tokens = [];
      this.index = 0;
      lexer.advance();
    }
    return lexer.tokens[this.index]!;
  }

  advance(): Token {
    this.last = this.peek();
    if (this.deferred) this.deferred = undefined;
    else if (this.last.type !== "eos") this.index++;
    return this.last;
  }

  defer(token: Token): void {
    this.deferred = token;
  }
}
