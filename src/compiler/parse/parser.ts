import path from "node:path";
import { fail } from "../../diagnostics/diagnostic.js";
import type { Snippet } from "../../diagnostics/span.js";
import { conditional, loopElse, strayElse } from "./branches.js";
import { element } from "./element.js";
import { isTemplate } from "./extensions.js";
import { JadeText, startsText } from "./jade-text.js";
import { parseArguments, parseParameters } from "./javascript.js";
import type { Lexer } from "./lex/lexer.js";
import { TokenStream } from "./lex/stream.js";
import type { Token } from "./lex/token.js";
import { failNesting, MAX_NESTING } from "./limits.js";
import { failOnToken } from "./parser-errors.js";
import type { Block, Element, FilterUse, Located, Node, Reference, Text } from "./pug-ast.js";
import { PugParser } from "./pug-classes.js";
import { append, type OpenSnippet } from "./snippets.js";
import type { Each, Js } from "./tree.js";

/** After literal HTML, Pug parts a `-` line from its block, which breaks `- if` and `- for`. */
const governsBlock = ({ buffer, val }: Token): boolean =>
  !buffer && /^(?:if|else|for|while)\b.*(?<!\{)$/.test((val as Snippet).text);

/** Pug's parser, less the methods that take quadratic time, print warnings or lose positions. */
export class Parser extends PugParser {
  declare tokens: TokenStream;
  /** The file's `include` and `extends` lines. */
  readonly references: Reference[] = [];
  /** Whether the tree has anything that linking acts on. */
  needsLinking = false;
  /** Whether the line at hand is directly under a `case`. */
  inCase = false;
  readonly jadeText: JadeText | undefined;
  private depth = 0;

  constructor(readonly lexer: Lexer) {
    super([], { filename: lexer.file });
    this.tokens = new TokenStream(lexer);
    this.jadeText = lexer.jade ? new JadeText(this) : undefined;
  }

  locate(token: Token): Located {
    return { filename: this.lexer.file, column: token.column };
  }

  blockOf(nodes: Node[]): Block {
    return this.initBlock(1, nodes);
  }

  optionalBlock(): Block {
    return this.peek().type === "indent" ? this.block() : this.blockOf([]);
  }

  /** The block that the line of `token` cannot do without. */
  body(token: Token): Block {
    if (this.peek().type === "indent") return this.block();
    return fail("missing-body", this.lexer.at(token.column), { keyword: token.type });
  }

  skipNewlines(): void {
    while (this.peek().type === "newline") this.advance();
  }

  private nodesUntil(end: string): Block {
    const nodes: Node[] = [];
    for (this.skipNewlines(); this.peek().type !== end; this.skipNewlines()) {
      const isElse = this.peek().type.startsWith("else");
      const node = isElse ? strayElse(this, nodes.at(-1)) : this.parseExpr();
      if (node.type !== "Block") nodes.push(node);
      else for (const inner of node.nodes) nodes.push(inner);
    }
    this.advance();
    return this.blockOf(this.jadeText?.join(nodes) ?? nodes);
  }

  override parse(): Block {
    return this.nodesUntil("eos");
  }

  override block(): Block {
    this.expect("indent");
    return this.nodesUntil("outdent");
  }

  override parseExpr(): Node {
    const token = this.peek();
    // One to spare, for text below the deepest tag. The linked tree is checked exactly.
    if (++this.depth > MAX_NESTING + 1) failNesting(this.lexer.at(token.column));
    const { inCase } = this;
    this.inCase = token.type === "case";
    const node = this.parseLine(token);
    this.inCase = inCase;
    this.depth--;
    if (node.type === "Extends") this.references.push(node);
    this.needsLinking ||= node.type === "NamedBlock" || node.type === "Filter";
    return node;
  }

  private parseLine(token: Token): Node {
    if (this.jadeText && startsText(token.type)) return this.jadeText.line();
    switch (token.type) {
      case "id":
      case "class": {
        const { filename, column } = this.locate(token);
        return this.tag({
          type: "Tag",
          name: "div",
          selfClosing: false,
          block: this.blockOf([]),
          attrs: [],
          attributeBlocks: [],
          filename,
          column,
        });
      }
      case "blockcode":
        this.advance();
        return { type: "Code", buffer: false, val: token.val as Snippet, ...this.locate(token) };
      case "dot":
        return this.parseDot() ?? this.blockOf([]);
      default:
        return super.parseExpr();
    }
  }

  override parseFilter(): Node {
    if (++this.depth > MAX_NESTING + 2) failNesting(this.lexer.at(this.peek().column));
    const node = super.parseFilter();
    this.depth--;
    return node;
  }

  override tag(tag: Element): Node {
    return element(this, tag);
  }

  /** The lexer gives a whole list of attributes as one token. */
  override attrs(): unknown {
    return this.advance().val;
  }

  override parseCode(inline = false): Node {
    const token = this.advance();
    const hasBlock = !inline && this.peek().type === "indent";
    const { filename, column } = this.locate(token);
    if (!token.buffer) {
      const block = hasBlock ? this.block() : undefined;
      return { type: "Code", buffer: false, val: token.val as Snippet, block, filename, column };
    }
    const { mustEscape } = token;
    const node: Node = {
      type: "Code",
      buffer: true,
      val: token.val as Js,
      mustEscape,
      filename,
      column,
    };
    if (!hasBlock) return node;
    if (!this.lexer.jade) failOnToken(this, "BLOCK_IN_BUFFERED_CODE", this.peek());
    return this.blockOf([node, this.block()]);
  }

  override parseConditional(): Node {
    return conditional(this);
  }

  override parseEach(): Node {
    const token = this.advance();
    const val = token.val as Each["variables"];
    const of = token.args === "of";
    const block = this.body(token);
    const alternate = loopElse(this);
    return { type: "Each", val, obj: token.code!, of, block, alternate, ...this.locate(token) };
  }

  override parseMixin(): Node {
    const token = this.advance();
    const name = token.val as string;
    const list = token.args as Snippet | null;
    if (this.lexer.jade && this.peek().type !== "indent") {
      const args = list?.text ? parseArguments(list) : undefined;
      const parts = { attrs: [], attributeBlocks: [], block: null };
      return { type: "Mixin", call: true, name, args, ...parts, ...this.locate(token) };
    }
    if (this.peek().type !== "indent") {
      fail("mixin-without-body", this.lexer.at(token.column), { name });
    }
    const args = list?.text ? parseParameters(list) : undefined;
    this.inMixin++;
    const block = this.block();
    this.inMixin--;
    return { type: "Mixin", call: false, name, args, block, ...this.locate(token) };
  }

  override parseInclude(): Node {
    const at = this.locate(this.advance());
    const filters: FilterUse[] = [];
    while (this.peek().type === "filter") filters.push(this.parseIncludeFilter());
    const token = this.expect("path");
    const file = { path: token.val as string, ...this.locate(token) };
    const isRaw = filters.length > 0 || (path.extname(file.path) !== "" && !isTemplate(file.path));
    if (isRaw && this.peek().type === "indent") failOnToken(this, "RAW_INCLUDE_BLOCK", this.peek());
    const node: Reference = isRaw
      ? { type: "RawInclude", file, filters, ...at }
      : { type: "Include", file, block: this.blockOf([]), ...at };
    this.references.push(node);
    if (node.type === "Include") node.block = this.optionalBlock();
    return node;
  }

  /** Lines of literal HTML are joined by line breaks, at any indent, until something else comes. */
  override parseTextHtml(): Node[] {
    const nodes: Node[] = [];
    let joined: OpenSnippet | undefined;
    const add = (node: Node): void => {
      const html = node.type === "Text" && node.isHtml ? (node.val as OpenSnippet) : undefined;
      if (joined && html) {
        joined.text += "\n";
        return append(joined, html);
      }
      joined = html;
      nodes.push(node);
    };
    for (let token = this.peek(); ; token = this.peek()) {
      if (token.type === "text-html") {
        const val = this.advance().val as Text["val"];
        add({ type: "Text", val, isHtml: true, ...this.locate(token) });
      } else if (token.type === "indent") this.block().nodes.forEach(add);
      else if (token.type === "code") add(this.parseCode(!governsBlock(token)));
      else if (!this.accept("newline")) return nodes;
    }
  }

  override error(code: string, _message: string, token: Token): never {
    return failOnToken(this, code, token);
  }
}
