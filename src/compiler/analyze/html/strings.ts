// Decides which parts of a template are drawn as one trusted string: the smallest that balance.
import { diagnose, fail, PugmError } from "../../../diagnostics/diagnostic.js";
import { lineAndColumn, type Span } from "../../../diagnostics/span.js";
import type { Call, Mixin, PugNode } from "../../parse/tree.js";
import { blocksOf } from "../blocks.js";
import { contentMode } from "../elements.js";
import type { Mode } from "../tree.js";
import { activePartOf, type Active } from "./active.js";
import { Balance, isPagePart } from "./balance.js";
import { ANY_TAG } from "./ends.js";
import { hasImpliedEnd, type Candidate } from "./pairing.js";
import { endTagVariables, prints, printsUnknownHtml } from "./printed.js";

/** A tag's name as a message shows it. */
export const shown = (tag: string): string => tag.replaceAll(ANY_TAG, "…") || "…";

export const isMarkupMode = (mode: Mode): boolean => mode === "html" || mode === "svg";

const placesBlock = (node: PugNode): boolean =>
  node.type === "MixinBlock" || (node.type === "Code" && /\bblock\s*\(/.test(node.code.text));

/** Whether a mixin's block is placed in these nodes. */
export const holdsBlock = (nodes: readonly PugNode[]): boolean =>
  nodes.some(
    (node) => placesBlock(node) || (node.type !== "Mixin" && blocksOf(node).some(holdsBlock)),
  );

export class HtmlStrings {
  readonly balance: Balance;
  private readonly hasHtml: boolean;
  private readonly hasUnknownHtml: boolean;
  /** The lists past whose end nothing is left open: the view, and its `head` and `body`. */
  private readonly roots = new Set<readonly PugNode[]>();
  private readonly runs = new Map<readonly PugNode[], Candidate[]>();
  private readonly actives = new Map<Mixin, Active | undefined>();
  private readonly blockModes = new Map<Mixin, Map<Mode, Set<Mode>>>();

  constructor(
    template: readonly PugNode[],
    private readonly definitionsOf: (call?: Call) => readonly Mixin[],
    readonly directives: boolean,
  ) {
    this.balance = new Balance(template, definitionsOf);
    this.hasHtml = prints(template, /</) || endTagVariables(template).length > 0;
    this.hasUnknownHtml = printsUnknownHtml(template);
    const noteRoots = (nodes: readonly PugNode[]): void => {
      for (const node of nodes) {
        if (node.type === "Tag" && isPagePart(node.name)) this.roots.add(node.children);
        else blocksOf(node).forEach(noteRoots);
      }
    };
    if (this.hasHtml) noteRoots(template);
    this.roots.add(template);
  }

  /** The runs of these siblings that become strings, in order. */
  runsIn(nodes: readonly PugNode[]): readonly Candidate[] {
    if (!this.hasHtml) return [];
    const runs = this.runs.get(nodes) ?? this.choose(nodes);
    this.runs.set(nodes, runs);
    return runs;
  }

  private choose(nodes: readonly PugNode[]): Candidate[] {
    const { pairing, ends } = this.balance.scan(nodes);
    const unbalanced = (this.roots.has(nodes) ? ends : [])
      .filter((end) => end.kind !== "uncertain" && end.tag !== "" && !end.mayStandAlone)
      .filter((end) => end.kind !== "start" || !hasImpliedEnd(end))
      .map((end): Candidate => ({ ...end, cause: "wider" }));
    const candidates = [...pairing.candidates, ...unbalanced];
    // An end tag that matches nothing may belong to a start tag in any earlier value.
    const stray = this.hasUnknownHtml && unbalanced.at(-1);
    if (stray && ends.some(({ kind }) => kind === "end")) {
      candidates.push({ ...stray, from: 0, to: nodes.length - 1 });
    }
    const runs: Candidate[] = [];
    for (const candidate of candidates.sort(
      (one, other) => one.from - other.from || other.to - one.to,
    )) {
      let last = runs.at(-1);
      const run = last && candidate.to <= last.to ? last : pairing.widen(candidate);
      if (run !== last && !this.canBeString(nodes.slice(run.from, run.to + 1), candidate)) continue;
      let merged = { ...candidate, from: run.from, to: run.to };
      for (; last && last.to >= merged.from; last = runs.at(-1)) {
        runs.pop();
        const reason = last.cause === "values" ? merged : last;
        merged = {
          ...reason,
          from: Math.min(last.from, merged.from),
          to: Math.max(last.to, merged.to),
        };
      }
      runs.push(merged);
    }
    return runs;
  }

  private canBeString(nodes: readonly PugNode[], { cause, tag, span }: Candidate): boolean {
    const active = this.activeIn(nodes);
    // A mixin's block may hold anything, so it joins a string only where it must.
    if (cause === "wider") return !active && !holdsBlock(nodes);
    if (!active) return true;
    if (cause === "pair") throw unbalancedError("unclosed-html", span, tag, active);
    return fail("pug-inside-literal-tag", active.span, { what: active.what });
  }

  /** The first thing in these nodes, or in a mixin that they call, that a string cannot hold. */
  activeIn(nodes: readonly PugNode[]): Active | undefined {
    for (const node of nodes) {
      if (node.type === "Mixin") continue;
      let active = activePartOf(node, this.directives);
      for (const block of blocksOf(node)) active ??= this.activeIn(block);
      for (const mixin of node.type === "Call" ? this.definitionsOf(node) : []) {
        if (!this.actives.has(mixin)) {
          this.actives.set(mixin, undefined);
          this.actives.set(mixin, this.activeIn(mixin.children));
        }
        active ??= this.actives.get(mixin);
      }
      if (active) return active;
    }
    return undefined;
  }

  /** How the block of a call is read, which depends on where the mixin places it. */
  modesOfBlock(call: Call, mode: Mode): Set<Mode> {
    const all = new Set<Mode>();
    for (const mixin of this.definitionsOf(call)) {
      const byMode = this.blockModes.get(mixin) ?? new Map<Mode, Set<Mode>>();
      this.blockModes.set(mixin, byMode);
      const modes = byMode.get(mode) ?? new Set();
      if (!byMode.has(mode)) {
        byMode.set(mode, modes);
        this.noteBlocks(mixin.children, mode, modes);
      }
      for (const one of modes) all.add(one);
    }
    return all;
  }

  private noteBlocks(nodes: readonly PugNode[], outer: Mode, modes: Set<Mode>): void {
    const runs = isMarkupMode(outer) ? this.runsIn(nodes) : [];
    for (const [index, node] of nodes.entries()) {
      if (node.type === "Mixin" || !holdsBlock([node])) continue;
      const rawParent = isMarkupMode(outer) && this.balance.scan(nodes).rawParents.get(index);
      const own = rawParent && outer === "html" ? contentMode(rawParent, false) : outer;
      const mode = runs.some(({ from, to }) => from <= index && index <= to) ? "source" : own;
      if (placesBlock(node)) modes.add(mode);
      const inner =
        node.type === "Call" ? [...this.modesOfBlock(node, mode)] : [modeUnder(node, mode)];
      for (const block of blocksOf(node))
        for (const one of inner) this.noteBlocks(block, one, modes);
    }
  }
}

/** Whether the children of a node are markup, a string's source, or raw text. */
export function modeUnder(node: PugNode, mode: Mode): Mode {
  if (node.type !== "Tag" || typeof node.name !== "string") return mode;
  const tag = node.name.toLowerCase();
  const own = contentMode(tag, false);
  if (mode === "source") return own === "html" ? mode : "raw";
  if (mode === "html") return tag === "svg" ? "svg" : own;
  return mode === "svg" && tag === "foreignobject" ? "html" : mode;
}

/** The error for a tag that does not balance, where no string can make up for it. */
export function unbalancedError(
  code: "unclosed-html" | "stray-end-tag",
  span: Span,
  tag: string,
  active: Active | undefined,
): PugmError {
  let what = "a mixin's block";
  if (active) {
    const file =
      active.span.file === span.file ? "" : ` of ${active.span.file.path?.replace(/.*[\\/]/, "")}`;
    what = `${active.what} on line ${lineAndColumn(active.span).line}${file}`;
  }
  return new PugmError(diagnose(code, span, { tag: shown(tag), what }));
}
