// Types for the parts of Pug's lexer and parser that our subclasses use. The packages do not promise
// to keep most of them, so both versions are pinned.
import pugLexer from "pug-lexer";
// @ts-expect-error The package has no types.
import pugParser from "pug-parser";
import type { OpenSnippet } from "../snippets.js";
import type { Attribute, Clause, FileNode, NamedBlock, Output } from "../tree.js";
import type { PugToken, Token, TokenType, Values } from "./token.js";

/** A rule of the lexer. If the input starts as it expects, it consumes that and adds tokens. */
type Rule = () => true | undefined;

export declare class LexerShape {
  constructor(source: string);
  /** The text that is left. */
  input: string;
  tokens: Token[];
  ended: boolean;
  /** Whether this is inside `#[`. */
  interpolated: boolean;
  interpolationAllowed: boolean;
  /** The width of each open level, innermost first. */
  indentStack: [number, ...number[]];

  tok<Type extends TokenType>(type: Type, val: Values[Type]): PugToken<Type>;
  tokEnd(token: Token): Token;
  error(code: string): never;
  fail(): never;
  consume(length: number): void;
  scanEndOfLine(pattern: RegExp, type: TokenType): Token | undefined;
  scanIndentation(): [whole: string, indentation: string] | null;
  callLexerFunction(rule: "attrs" | "filter" | "path" | "pipelessText", options?: object): unknown;
  advance(): void;

  // These three are overridden, which only a method can be.
  attrs(): true | undefined;
  path(): true | undefined;
  pipelessText(): true | undefined;
  filter(options?: object): true | undefined;
  append: Rule;
  blank: Rule;
  block: Rule;
  className: Rule;
  colon: Rule;
  default: Rule;
  doctype: Rule;
  endInterpolation: Rule;
  eos: Rule;
  extends: Rule;
  id: Rule;
  include: Rule;
  indent: Rule;
  mixinBlock: Rule;
  prepend: Rule;
  slash: Rule;
  tag: Rule;
  yield: Rule;
}

export interface Block<Node = FileNode> {
  type: "Block";
  nodes: Node[];
}

/** What Pug's parser makes of text. A string is the line break between two `|` lines. */
export type TextPart =
  | { type: "Text"; val: OpenSnippet | string; column: number }
  | { type: "Code"; val: Output }
  | Block;

export declare class ParserShape {
  constructor(tokens: never[]);
  tokens: { peek(): Token; advance(): Token; defer(token: Token): void };
  /** How many mixins the line at hand is in. */
  inMixin: number;

  error(code: string, message: string, token: Token): never;
  /** Called with a token that Pug has no use for. True says that it has been dealt with. */
  runPlugin(context: string, token: Token): boolean;
  peek(): Token;
  advance(): Token;
  accept<Type extends TokenType>(type: Type): Token<Type> | undefined;
  expect<Type extends TokenType>(type: Type): Token<Type>;

  attrs(): Attribute[];
  block(): Block;
  parseExpr(): Block;
  parseBlock(): Pick<NamedBlock, "name" | "mode"> & { nodes: FileNode[] };
  parseCase(): { block: Block<Clause<readonly FileNode[]>> };
  parseWhen(): unknown;
  parseDefault(): unknown;
  parseBlockExpansion(): Block;
  parseIncludeFilter(): { name: string; attrs: Attribute[] };
  parseMixinBlock(): unknown;
  /** With `block`, it goes on through the following `|` lines. One part comes without a block. */
  parseText(options?: { block: boolean }): TextPart | Block<TextPart>;
  parseTextBlock(): Block<TextPart> | undefined;
  parseWhile(): { block: Block };
}

export const PugLexer = pugLexer.Lexer as unknown as typeof LexerShape;
export const PugParser: typeof ParserShape = pugParser.Parser;
