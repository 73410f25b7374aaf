// Reads one list of siblings as the HTML that it prints, and notes each tag that starts or ends.
import { spanIn, type Span } from "../../../diagnostics/span.js";
import { OPTIONAL_END, VOID } from "../../../html/elements.js";
import { advance, tokensOf, type Position } from "../../../html/tokenizer.js";
import type { Code, PugNode } from "../../parse/tree.js";
import type { Balance } from "./balance.js";
import { ANY_TAG, type End } from "./ends.js";
import { Pairing, type Placed } from "./pairing.js";
import { sourceOf, splitOutput } from "./printed.js";

export interface Scanned {
  readonly pairing: Pairing;
  readonly ends: readonly Placed[];
  /** Where in HTML's syntax the siblings leave off. */
  readonly at: Position;
  /** By the index of a sibling, the literal `script` or the like that it stands in. */
  readonly rawParents: ReadonlyMap<number, string>;
}

/** The tag, comment or raw text that is being read. */
interface Current {
  readonly from: number;
  readonly span: Span;
  cause?: "values" | "lines";
}

const CODE_TOKENS = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`|\/\/.*|[{}]/g;

const isFragment = ({ kind }: End): boolean => kind === "fragment";

export class Scan {
  private readonly pairing: Pairing;
  private current: Current | undefined;
  /** The `-` lines whose braces are open. */
  private readonly braces: { index: number; code: string }[] = [];
  private readonly rawParents = new Map<number, string>();
  private index = 0;

  constructor(
    private readonly nodes: readonly PugNode[],
    private at: Position,
    private readonly balance: Balance,
  ) {
    this.pairing = new Pairing(nodes.length - 1);
  }

  run(): Scanned {
    const { nodes, pairing } = this;
    for (const [index, node] of nodes.entries()) {
      this.index = index;
      const source = sourceOf(node);
      if (source === undefined) this.readNode(node);
      else this.readSource(source, node);
    }
    if (this.current) {
      this.add({ kind: "fragment", tag: this.at.tag }, this.current);
      pairing.tie(this.current.from, nodes.length - 1);
    }
    return { pairing, ends: pairing.finish(), at: this.at, rawParents: this.rawParents };
  }

  private readSource(source: string, node: PugNode): void {
    const { at, index } = this;
    if (at.state === "text" && !source.includes("<")) return;
    let offset = 0;
    for (const token of tokensOf(source)) {
      const endsTag = advance(at, token);
      if (at.state === "open" && token === "<") {
        this.current = {
          from: index,
          span: node.type === "Text" ? spanIn(node, offset) : node.span,
        };
      }
      offset += token.length;
      if (endsTag) this.endTag(index === this.nodes.length - 1 && !/\S/.test(source.slice(offset)));
      if (at.state === "text") this.settle();
    }
    if (at.state === "open" && this.balance.endsInText(this.nodes, index)) {
      at.state = "text";
      this.current = undefined;
    }
  }

  private endTag(isLast: boolean): void {
    const { isEndTag, selfClosing } = this.at;
    const tag = this.at.tag.includes(ANY_TAG) ? ANY_TAG : this.at.tag;
    if (VOID.has(tag) || (selfClosing && !isEndTag)) return;
    // An `<li>` with nothing after it in its block is meant to hold what follows the block.
    const mayStandAlone = OPTIONAL_END.has(tag) && (isEndTag || !isLast);
    this.add({ kind: isEndTag ? "end" : "start", tag, mayStandAlone }, this.current);
  }

  /** The source is back between tags. */
  private settle(): void {
    const { current, index } = this;
    if (!current) return;
    const { from, span, cause } = current;
    this.pairing.tie(from, index);
    if (cause) this.pairing.propose(cause, { from, to: index }, { tag: this.at.tag, span });
    this.current = undefined;
  }

  private add(
    end: Pick<End, "kind" | "tag" | "mayStandAlone">,
    current: Current | undefined,
  ): void {
    const { from = this.index, span = this.spanHere() } = current ?? {};
    this.place({ ...end, span, guard: "" }, "here", from);
  }

  private spanHere(): Span {
    return (this.nodes[this.index] as PugNode).span;
  }

  private place(end: End, origin: Placed["origin"], from = this.index): void {
    const guard = this.braces.map(({ code }) => `${code};`).join("") + end.guard;
    const outermost = this.braces[0]?.index ?? from;
    this.pairing.add({ ...end, guard, origin, from, to: this.index, outermost });
  }

  private readNode(node: PugNode): void {
    // A `<` before a Pug tag is text.
    if (node.type === "Tag" && this.at.state === "open") {
      this.at.state = "text";
      this.current = undefined;
    }
    const { at, current, balance } = this;
    const { state } = at;
    if (node.type === "Code") this.readCode(node);
    if (state === "raw") this.rawParents.set(this.index, at.tag);
    const parts = node.type === "Output" && !node.escape ? splitOutput(node) : undefined;
    if (node.type === "Output" && !parts) {
      if (current && /^(open|tagName|beforeName|name|afterName)$/.test(state))
        current.cause ??= "values";
      if (state === "text" && balance.printsEndTag(node))
        this.add({ kind: "end", tag: ANY_TAG }, undefined);
      if (state === "open") at.state = "tagName";
      if (state === "raw" && at.recent === "</" && current?.cause) advance(at, at.tag);
      else if (state !== "text") advance(at, ANY_TAG);
      return;
    }
    const inner = parts ? balance.scan(parts, at) : balance.through(node, at);
    const isInTag = !/^(text|comment|raw)$/.test(state);
    const isInValue = parts && /^("|')$/.test(state) && inner.at.state === state;
    if (current && ((isInTag && !isInValue) || inner.at.state !== state)) current.cause = "lines";
    this.at = { ...inner.at };
    // A tag that a block cuts short goes on among these siblings.
    const fragment = this.at.state === "text" ? undefined : inner.ends.find(isFragment);
    this.placeBelow(node, fragment ? inner.ends.filter((end) => !isFragment(end)) : inner.ends);
    if (fragment)
      this.current = { from: current?.from ?? this.index, span: fragment.span, cause: "lines" };
    if (this.at.state === "text") this.settle();
  }

  private placeBelow(node: PugNode, ends: readonly End[]): void {
    const { index, pairing } = this;
    const tag = node.type === "Tag" && typeof node.name === "string" && node.name.toLowerCase();
    // An end tag among a Pug tag's children may end that very tag.
    const isEnded = tag && ends.some((end) => end.kind === "end" && end.tag === tag);
    const own = { tag: tag || "", span: node.span, guard: "" };
    if (isEnded) this.place({ ...own, kind: "start" }, "pug");
    for (const end of ends) this.place(end, "below");
    if (isEnded) this.place({ ...own, kind: "end", mayStandAlone: OPTIONAL_END.has(tag) }, "pug");
    // A parser needs these tags to read their content rightly, so the string takes them in.
    if (node.type === "Tag" && (tag === "table" || tag === "math")) {
      const [candidate] = this.balance.scan(node.children).pairing.candidates;
      if (candidate) pairing.propose("wider", { from: index, to: index }, candidate);
    }
  }

  /** A string must hold whole statements, and a `-` line may be half of one. */
  private readCode({ code: { text } }: Code): void {
    const { braces, index, pairing } = this;
    if (index > 0 && /^\s*(else|catch|finally)\b/.test(text)) pairing.tie(index - 1, index);
    const isHead = /^\s*(if|else|for|while)\b.*(\)|else)\s*$/.test(text);
    const node = this.nodes[index];
    if (isHead && node?.type === "Code" && !node.children && this.nodes[index + 1]) {
      pairing.tie(index, index + 1);
    }
    for (const [token] of text.matchAll(CODE_TOKENS)) {
      if (token === "{") braces.push({ index, code: text });
      else if (token === "}") pairing.tie(braces.pop()?.index ?? index, index);
    }
  }
}
