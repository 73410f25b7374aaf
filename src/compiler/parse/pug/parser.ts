import { PugmError } from "../../../diagnostics/diagnostic.js";
import { recoverable } from "../../../diagnostics/report.js";
import type { Span } from "../../../diagnostics/span.js";
import { failNesting, MAX_NESTING } from "../limits.js";
import type { Attribute, Clause, FileNode, FileReference, Text } from "../tree.js";
import type { OpenSnippet } from "../snippets.js";
import { clause } from "./branches.js";
import { PugParser, type Block } from "./classes.js";
import { JadeText } from "./jade-text.js";
import type { Lexer } from "./lex/lexer.js";
import { parseLine } from "./lines.js";
import { diagnoseToken, LINE_ENDS } from "./parser-errors.js";
import { TokenStream } from "./stream.js";
import type { Token, TokenType } from "./token.js";

const isEmptyText = (node: FileNode): boolean => node.type === "Text" && node.text === "";

/** Pug joins lines by their empty texts, so those are kept until a list of children is complete. */
export const finished = (nodes: FileNode[]): FileNode[] =>
  nodes.some(isEmptyText) ? nodes.filter((node) => !isEmptyText(node)) : nodes;

/** Pug's parser, made to build our tree, to take linear time, and to go on after an error. */
export class Parser extends PugParser {
  declare tokens: TokenStream;
  readonly references: FileReference[] = [];
  needsLinking = false;
  readonly jadeText: JadeText | undefined;
  /** The texts that are literal HTML, to which more lines may be joined. */
  readonly htmlTexts = new Map<FileNode, Text & OpenSnippet>();
  /** The lists of siblings from which a faulty line is missing. */
  readonly brokenLists = new Set<FileNode[]>();
  /** How many lines the one at hand is under, itself included. */
  depth = 0;

  constructor(readonly lexer: Lexer) {
    super([]);
    this.tokens = new TokenStream(lexer);
    this.jadeText = lexer.jade ? new JadeText(this) : undefined;
  }

  spanOf({ from, to }: Token): Span {
    return this.lexer.at(from, to);
  }

  /** From `first` to the end of what has been read. */
  spanFrom(first: Token): Span {
    const last = this.tokens.lastContent ?? first;
    const { file, start, end } = this.lexer.at(first.from, last.to);
    // More lines may have been added to a text since its token was made.
    return { file, start, end: last.type === "text" ? last.val.span.end : end };
  }

  skipNewlines(): void {
    while (this.peek().type === "newline") this.advance();
  }

  /** Skips to the end of the line or, inside `#[`, to the `]`. */
  skipRest(): void {
    for (let open = 0; open > 0 || !LINE_ENDS.has(this.peek().type);) {
      const { type } = this.advance();
      if (type === "start-pug-interpolation") open++;
      if (type === "end-pug-interpolation") open--;
    }
  }

  /** Reports the next token as out of place. `code` is Pug's name for the error, if it has one. */
  refuse(code = ""): void {
    this.lexer.report.syntaxError(diagnoseToken(this, code, this.peek()));
  }

  /** The lines that are indented under this one, if any are. */
  children(): FileNode[] {
    return this.peek().type === "indent" ? finished(this.block().nodes) : [];
  }

  file(): FileNode[] {
    return finished(this.linesUntil("eos"));
  }

  private linesUntil(end: TokenType): FileNode[] {
    const nodes: FileNode[] = [];
    for (this.skipNewlines(); !this.accept(end); this.skipNewlines()) this.line(nodes);
    return this.jadeText?.join(nodes) ?? nodes;
  }

  /** Adds the nodes of one line to `siblings`. Of a faulty line, only its children are added. */
  line(siblings: FileNode[]): void {
    const token = this.peek();
    const { depth } = this;
    // Text may stand one level below the deepest tag.
    if (++this.depth > MAX_NESTING + 1) failNesting(this.spanOf(token));
    try {
      parseLine(this, token, siblings);
    } catch (error) {
      this.lexer.report.syntaxError(recoverable(error));
      this.skipLine(siblings);
    }
    this.depth = depth;
  }

  skipLine(siblings: FileNode[]): void {
    this.brokenLists.add(siblings);
    this.skipRest();
    if (this.peek().type === "indent") this.lexer.report.incomplete = true;
    for (const child of this.children()) siblings.push(child);
  }

  // The rest is called by Pug's own methods.

  override block(): Block {
    if (this.peek().type !== "indent") {
      this.refuse();
      this.skipRest();
    }
    return { type: "Block", nodes: this.accept("indent") ? this.linesUntil("outdent") : [] };
  }

  override parseExpr(): Block {
    const nodes: FileNode[] = [];
    this.line(nodes);
    return { type: "Block", nodes };
  }

  override attrs(): Attribute[] {
    return this.expect("start-attributes").val;
  }

  override parseWhen(): Clause<readonly FileNode[]> {
    return clause(this);
  }

  override parseDefault(): Clause<readonly FileNode[]> {
    return clause(this);
  }

  override runPlugin(context: string): boolean {
    if (context !== "caseTokens") return false;
    this.refuse("IN_CASE");
    // The line is no clause, so it is parsed only for the errors under it.
    this.skipLine([]);
    return true;
  }

  /** What is left over inside a `#[` costs no more than that tag. */
  override expect<Type extends TokenType>(type: Type): Token<Type> {
    if (type === "end-pug-interpolation" && this.peek().type !== type) {
      this.refuse();
      this.skipRest();
    }
    return super.expect(type);
  }

  override error(code: string, _message: string, token: Token): never {
    throw new PugmError(diagnoseToken(this, code, token));
  }
}
