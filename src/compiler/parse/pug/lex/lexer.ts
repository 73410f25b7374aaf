import { diagnose } from "../../../../diagnostics/diagnostic.js";
import type { ErrorCode, Values as Blanks } from "../../../../diagnostics/catalogue.js";
import { recoverable, type Report } from "../../../../diagnostics/report.js";
import type { Span } from "../../../../diagnostics/span.js";
import { parseExpression } from "../../javascript.js";
import type { OpenSnippet } from "../../snippets.js";
import type { Source } from "../../source.js";
import type { Js } from "../../tree.js";
import { PugLexer } from "../classes.js";
import { PugToken, type Token, type TokenType, type Values } from "../token.js";
import { attributes } from "./attributes.js";
import { closingBracket, stepOver } from "./brackets.js";
import { failAsPug, failOnText } from "./errors.js";
import { closeByGuess, skipFaulty } from "./recovery.js";
import { nextToken } from "./rules.js";
import { textBlock } from "./text.js";

/**
 * Pug's lexer, made to use offsets, to parse expressions with Babel, to take linear time, and to go
 * on after an error. All of its offsets are in the normalized `text`; `at` makes spans of them.
 */
export class Lexer extends PugLexer {
  readonly text: string;
  /** Where the rule at work began. */
  start = 0;
  /** Where `input` ends: with the file, or inside `#[`, with the line. */
  end: number;
  /** The offsets of the `[` of each open `#[`. */
  readonly inlineTags: number[] = [];
  /** The type of the token before the rule at work. */
  previous: TokenType | undefined;
  /** Whether the last tag was a `script`, and then whether it had `setup`. */
  script: "plain" | "setup" | undefined;
  /** Whether the last tag was a `style` with no indent, and then whether it had `scoped`. */
  style: "plain" | "scoped" | undefined;
  /** Whether Jade's `$index`, which every `each` declares there, can be in use. */
  readonly namesIndex: boolean;
  /** The last look for indented text: the end of the line that it hangs from, and what it found. */
  hanging: { readonly from: number; lines?: readonly [from: number, to: number][] } | undefined;
  private readonly mistakes = new Set<string>();

  constructor(
    readonly source: Source,
    readonly jade: boolean,
    readonly report: Report,
    from: number,
  ) {
    super("");
    this.text = source.text;
    this.end = source.text.length;
    this.seek(from);
    this.namesIndex = jade && /\$index|\binclude\b|\bblock /.test(source.text);
  }

  get offset(): number {
    return this.end - this.input.length;
  }

  seek(offset: number): void {
    this.input = this.text.slice(offset, this.end);
  }

  lineEnd(from = this.offset): number {
    const end = this.interpolated ? -1 : this.text.indexOf("\n", from);
    return end < 0 ? this.end : end;
  }

  at(from: number, to = from): Span {
    return this.source.span(from, to);
  }

  snippet(from: number, to: number): OpenSnippet {
    return this.source.snippet(from, to);
  }

  /** The same without the white space around it. */
  trimmed(from: number, to: number): OpenSnippet {
    const text = this.text.slice(from, to).trimStart();
    return this.snippet(to - text.length, to - text.length + text.trimEnd().length);
  }

  expression(from: number, to: number): Js {
    return parseExpression(this.trimmed(from, to), this.report);
  }

  /** The offset of the bracket that closes the one at `open`, or a guess if none does. */
  closing(open: number, limit = this.end, from = open + 1): number {
    try {
      return closingBracket(this.source, open, limit, 0, from);
    } catch (error) {
      recoverable(error);
      return closeByGuess(this, open, limit, from);
    }
  }

  /** The offset after a result of `closing`, which is at the line's end if there was no bracket. */
  past(close: number): number {
    return close < this.end && this.text[close] !== "\n" ? close + 1 : close;
  }

  /** The offset after the string, brackets or character at `at`, or `limit` if they do not end. */
  stepOver(at: number, limit: number): number {
    try {
      return stepOver(this.source, at, limit);
    } catch (error) {
      this.report.syntaxError(recoverable(error));
      return limit;
    }
  }

  /** Adds a token. By default, it is all that the rule at work has consumed. */
  emit<Type extends TokenType>(
    type: Type,
    val: Values[Type],
    from = this.start,
    to?: number,
  ): void {
    // TypeScript cannot tell that one type with its own value is a member of the union.
    const token = new PugToken(type, val, from, to ?? this.offset) as unknown as Token;
    this.tokens.push(to === undefined ? this.tokEnd(token) : token);
  }

  /** Reports an error after which the rule at work can go on. */
  syntaxError<C extends ErrorCode>(code: C, span: Span, ...rest: Blanks<C>): void {
    this.report.syntaxError(diagnose(code, span, ...rest));
  }

  /** For a mistake that runs through a whole file, and is worth reporting only the first time. */
  isFirst(mistake: string): boolean {
    return this.mistakes.size < this.mistakes.add(mistake).size;
  }

  override advance(): void {
    this.start = this.offset;
    const depth = this.indentStack.length;
    try {
      if (!nextToken(this)) this.fail();
    } catch (error) {
      this.report.syntaxError(recoverable(error));
      // Pug may have left some levels before it noticed the fault.
      for (let left = depth - this.indentStack.length; left > 0; left--) {
        this.emit("outdent", undefined);
      }
      skipFaulty(this);
    }
    this.previous = this.tokens.at(-1)?.type ?? this.previous;
  }

  // The rest is called by Pug's own rules.

  override callLexerFunction(
    rule: "attrs" | "filter" | "path" | "pipelessText",
    options?: object,
  ): unknown {
    this.start = this.offset;
    return this[rule](options);
  }

  override tok<Type extends TokenType>(type: Type, val: Values[Type]): PugToken<Type> {
    return new PugToken(type, val, this.start, this.start);
  }

  /** Ends a token with what has been consumed, less the spaces after it. */
  override tokEnd(token: Token): Token {
    let to = this.offset;
    while (to > token.from && (this.text[to - 1] === " " || this.text[to - 1] === "\t")) to--;
    token.to = to;
    return token;
  }

  override attrs(): true | undefined {
    return this.input[0] === "(" ? attributes(this) : undefined;
  }

  override path(): true | undefined {
    this.start += this.input.search(/[^ ]|$/);
    return super.path();
  }

  override pipelessText(): true | undefined {
    return textBlock(this);
  }

  override error(code: string): never {
    return failAsPug(this, code);
  }

  override fail(): never {
    return failOnText(this);
  }
}
