// The parts of Pug's lexer and parser that their subclasses use. The packages' own types call most
// of them private, so both versions are pinned.
import pugLexer from "pug-lexer";
// @ts-expect-error The package has no types.
import pugParser from "pug-parser";
import type { Token } from "./lex/token.js";
import type { Block, Element, FilterUse, Node } from "./pug-ast.js";

export declare class LexerShape {
  constructor(source: string);
  input: string;
  tokens: Token[];
  ended: boolean;
  interpolated: boolean;
  interpolationAllowed: boolean;
  /** Innermost first. */
  indentStack: number[];
  /** Set by the file's first indent, to tabs or to spaces. */
  indentRe: RegExp | null;

  tok(type: string, val?: unknown): Token;
  tokEnd(token: Token): Token;
  error(code: string): never;
  fail(): never;
  consume(length: number): void;
  scanEndOfLine(pattern: RegExp, type: string): Token | undefined;
  scanIndentation(): RegExpExecArray | null;
  assertExpression(text: string): void;
  bracketExpression(skip?: number): { src: string; end: number };
  callLexerFunction(rule: string, argument?: unknown): boolean | undefined;
  advance(): void;

  append(): true | undefined;
  attrs(): true | undefined;
  blank(): true | undefined;
  block(): true | undefined;
  case(): true | undefined;
  className(): true | undefined;
  colon(): true | undefined;
  conditional(): true | undefined;
  default(): true | undefined;
  doctype(): true | undefined;
  endInterpolation(): true | undefined;
  eos(): true | undefined;
  extends(): true | undefined;
  filter(): true | undefined;
  id(): true | undefined;
  include(): true | undefined;
  indent(): true | undefined;
  interpolation(): true | undefined;
  mixin(): true | undefined;
  mixinBlock(): true | undefined;
  path(): true | undefined;
  pipelessText(): true | undefined;
  prepend(): true | undefined;
  slash(): true | undefined;
  tag(): true | undefined;
  while(): true | undefined;
  yield(): true | undefined;
}

export declare class ParserShape {
  constructor(tokens: never[], options: { filename: unknown });
  tokens: { peek(): Token; advance(): Token; defer(token: Token): void };
  inMixin: number;

  error(code: string, message: string, token: Token): never;
  peek(): Token;
  advance(): Token;
  accept(type: string): Token | undefined;
  expect(type: string): Token;
  initBlock(line: number, nodes: Node[]): Block;

  attrs(): unknown;
  block(): Block;
  parse(): Block;
  parseCode(inline?: boolean): Node;
  parseConditional(): Node;
  parseDot(): Block | undefined;
  parseEach(): Node;
  parseExpr(): Node;
  parseFilter(): Node;
  parseInclude(): Node;
  parseIncludeFilter(): FilterUse;
  parseMixin(): Node;
  parseText(): Node;
  parseTextBlock(): Block | undefined;
  parseTextHtml(): Node[];
  tag(tag: Element): Node;
}

export const PugLexer = pugLexer.Lexer as unknown as typeof LexerShape;
export const PugParser = pugParser.Parser as typeof ParserShape;
