import type { Values, WarningCode } from "../../../diagnostics/catalogue.js";
import { diagnose, type Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Span, SourceFile } from "../../../diagnostics/span.js";
import { closingBracket } from "../brackets.js";
import { parseExpression } from "../javascript.js";
import { PugLexer } from "../pug-classes.js";
import { open, type OpenSnippet } from "../snippets.js";
import type { Js } from "../tree.js";
import { attributes } from "./attributes.js";
import { failAsPug, failOnText } from "./errors.js";
import { nextToken } from "./rules.js";
import { textBlock } from "./text.js";
import { Token } from "./token.js";

/** Pug's lexer, with offsets for positions, Babel for expressions, and linear time. */
export class Lexer extends PugLexer {
  /** Where the rule at work began. */
  start = 0;
  /** Where `input` ends: with the file, or inside `#[`, with the line. */
  end: number;
  /** The offsets of the `[` of each open `#[`. */
  readonly inlineTags: number[] = [];
  /** The token before the rule at work. */
  previous: Token | undefined;
  /** Whether the last tag was a `script`, and then whether it had `setup`. */
  script: "plain" | "setup" | undefined;
  /** The expression that Pug's rule has just checked. */
  checked: Js | undefined;
  /** Whether Jade's `$index`, which every `each` declares there, can be in use. */
  readonly namesIndex: boolean;
  readonly warnings: Diagnostic[] = [];
  private readonly warned = new Set<WarningCode>();

  constructor(
    readonly file: SourceFile,
    readonly jade: boolean,
  ) {
    super("");
    this.input = file.text;
    this.end = file.text.length;
    this.namesIndex = jade && /\$index|\binclude\b|\bblock /.test(file.text);
  }

  get offset(): number {
    return this.end - this.input.length;
  }

  seek(offset: number): void {
    this.input = this.file.text.slice(offset, this.end);
  }

  lineEnd(): number {
    const length = this.interpolated ? -1 : this.input.indexOf("\n");
    return length < 0 ? this.end : this.offset + length;
  }

  at(offset: number, end = offset): Span {
    return { file: this.file, start: offset, end };
  }

  snippet(from: number, to: number): OpenSnippet {
    return open(this.file.text.slice(from, to), this.at(from, to));
  }

  /** The same without the white space around it. */
  trimmed(from: number, to: number): OpenSnippet {
    const text = this.file.text.slice(from, to).trimStart();
    return open(
      text.trimEnd(),
      this.at(to - text.length, to - text.length + text.trimEnd().length),
    );
  }

  expression(from: number, to: number): Js {
    return parseExpression(this.trimmed(from, to));
  }

  emit(type: string, val?: unknown, offset = this.start): Token {
    const token = new Token(type, val, offset);
    this.tokens.push(token);
    return token;
  }

  warn<C extends WarningCode>(code: C, offset: number, ...rest: Values<C>): void {
    this.warnings.push(diagnose(code, this.at(offset), ...rest));
  }

  /** For a habit that runs through a whole file. */
  warnOnce<C extends WarningCode>(code: C, offset: number, ...rest: Values<C>): void {
    if (!this.warned.has(code)) this.warn(code, offset, ...rest);
    this.warned.add(code);
  }

  override advance(): void {
    this.start = this.offset;
    if (!nextToken(this)) this.fail();
    this.previous = this.tokens.at(-1) ?? this.previous;
  }

  override callLexerFunction(rule: string, argument?: unknown): boolean | undefined {
    this.start = this.offset;
    return (this as unknown as Record<string, (argument: unknown) => boolean>)[rule]!(argument);
  }

  override tok(type: string, val?: unknown): Token {
    return new Token(type, val, this.start);
  }

  override tokEnd(token: Token): Token {
    return token;
  }

  /** Pug's rules check an expression once they have consumed it, so it lies just behind. */
  override assertExpression(text: string): void {
    const from = this.file.text.lastIndexOf(text, this.offset - text.length);
    this.checked = this.expression(from, from + text.length);
  }

  override bracketExpression(skip = 0): { src: string; end: number } {
    const end = closingBracket(this.file, this.offset + skip, this.end) - this.offset;
    return { src: this.input.slice(skip + 1, end), end };
  }

  override attrs(): true | undefined {
    return this.input[0] === "(" ? attributes(this) : undefined;
  }

  override path(): true | undefined {
    this.start += /^ */.exec(this.input)![0].length;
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
