import type { Lexer } from "./lex/lexer.js";
import type { Token, TokenType } from "./token.js";

/** The tokens that stand for no text of a node. */
const LAYOUT = new Set<TokenType>([
  "newline",
  "indent",
  "outdent",
  "eos",
  "start-pipeless-text",
  "end-pipeless-text",
]);

/** Lexes as the parser reads. Pug's own stream shifts an array, which takes quadratic time. */
export class TokenStream {
  private index = 0;
  private deferred: Token | undefined;
  /** The token that was read last. */
  last: Token | undefined;
  /** The same without line breaks and indentation, which is where the node at hand ends. */
  lastContent: Token | undefined;

  constructor(private readonly lexer: Lexer) {}

  peek(): Token {
    const { lexer } = this;
    for (;;) {
      const token = this.deferred ?? lexer.tokens[this.index];
      if (token) return token;
      lexer.tokens = [];
      this.index = 0;
      lexer.advance();
    }
  }

  /** The end of the file is never passed. */
  advance(): Token {
    const token = (this.last = this.peek());
    if (!LAYOUT.has(token.type)) this.lastContent = token;
    if (this.deferred) this.deferred = undefined;
    else if (token.type !== "eos") this.index++;
    return token;
  }

  defer(token: Token): void {
    this.deferred = token;
  }
}
