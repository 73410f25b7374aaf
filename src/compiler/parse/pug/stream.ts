import type { Lexer } from "./lex/lexer.js";
import type { Token, TokenType } from "./token.js";

/** These stand for no text of a node. */
const isLayout = (type: TokenType): boolean =>
  type === "newline" ||
  type === "indent" ||
  type === "outdent" ||
  type === "eos" ||
  type === "start-pipeless-text" ||
  type === "end-pipeless-text";

/** Lexes as the parser reads. Pug's own stream shifts an array, which takes quadratic time. */
export class TokenStream {
  private index = 0;
  private next: Token | undefined;
  /** The token that was read last. */
  last: Token | undefined;
  /** The same without line breaks and indentation, which is where the node at hand ends. */
  lastContent: Token | undefined;

  constructor(private readonly lexer: Lexer) {}

  peek(): Token {
    return (this.next ??= this.pull());
  }

  private pull(): Token {
    const { lexer } = this;
    for (;;) {
      const token = this.index < lexer.tokens.length && lexer.tokens[this.index++];
      if (token) return token;
      lexer.tokens = [];
      this.index = 0;
      lexer.advance();
    }
  }

  /** The end of the file is never passed. */
  advance(): Token {
    const token = (this.last = this.peek());
    if (!isLayout(token.type)) this.lastContent = token;
    if (token.type !== "eos") this.next = undefined;
    return token;
  }

  /** Puts back the token that was read last. */
  defer(token: Token): void {
    if (this.next) this.lexer.tokens.splice(this.index, 0, this.next);
    this.next = token;
  }
}
