// Pairs the start and end tags among one list of siblings, and finds the runs of siblings that
// only balance as a whole.
import type { Span } from "../../../diagnostics/span.js";
import { OPTIONAL_END } from "../../../html/elements.js";
import { failNesting, MAX_NESTING } from "../../parse/limits.js";
import { ANY_TAG, type End } from "./ends.js";

/** A run of siblings, by the indexes of its first and last. */
export interface Run {
  readonly from: number;
  readonly to: number;
}

/** A run that has no shape until it is drawn. */
export interface Candidate extends Run {
  /**
   * `pair`: a tag starts and ends in different blocks. `values`: its name or attributes come from
   * values. `lines`: Pug lines stand inside it. `wider`: a string is the more faithful, but
   * elements will do where a string cannot.
   */
  readonly cause: "pair" | "values" | "lines" | "wider";
  readonly tag: string;
  readonly span: Span;
}

export interface Placed extends End, Run {
  /** `here`: in the siblings' own text. `below`: in a block or a mixin. `pug`: a Pug tag. */
  readonly origin: "here" | "below" | "pug";
  /** The first of the `-` lines whose braces it stands in, which may be a loop's; or else `from`. */
  readonly outermost: number;
}

export class Pairing {
  readonly candidates: Candidate[] = [];
  /** For each sibling, the run that a string must take in if it takes in that sibling. */
  private readonly reach = new Map<number, Run>();
  private readonly unmatched: Placed[] = [];
  private readonly open: Placed[] = [];

  constructor(private readonly last: number) {}

  /** Notes that a string holds both of these siblings or neither. */
  tie(from: number, to: number): void {
    for (const index of from === to ? [] : [from, to]) {
      const known = this.reach.get(index) ?? { from, to };
      this.reach.set(index, { from: Math.min(known.from, from), to: Math.max(known.to, to) });
    }
  }

  /** Widens a run until it cuts through nothing. */
  widen({ from, to }: Run): Run {
    for (let left = from, right = from; left > from || right <= to;) {
      const reach = this.reach.get(left > from ? --left : right++);
      from = Math.min(from, reach?.from ?? from);
      to = Math.max(to, reach?.to ?? to);
    }
    return { from, to };
  }

  propose(
    cause: Candidate["cause"],
    { from, to }: Run,
    { tag, span }: Pick<End, "tag" | "span">,
  ): void {
    this.candidates.push({ cause, from, to, tag, span });
  }

  add(end: Placed): void {
    const { open } = this;
    if (end.kind === "start") {
      // One `<li>` ends the one before it.
      const previous = open.at(-1);
      if (previous?.mayStandAlone && previous.tag === end.tag)
        this.endAt(open.length - 1, end.from);
      open.push(end);
      const isDeep = end.origin === "here" && open.length > MAX_NESTING;
      if (isDeep && open.filter(isCertain).length > MAX_NESTING) failNesting(end.span);
      return;
    }
    const matches = ({ tag }: End): boolean =>
      [end.tag, ANY_TAG].includes(tag) || end.tag === ANY_TAG;
    const index = end.kind === "end" ? open.findLastIndex(matches) : -1;
    const start = open[index];
    if (!start) return void this.unmatched.push(end);
    this.endAt(index + 1, end.to);
    open.splice(index, 1);
    this.pair(start, end);
  }

  /** Ends the tags from `index` on whose end tags are implied. */
  private endAt(index: number, sibling: number): void {
    for (const start of this.open.splice(index)) {
      if (start.mayStandAlone) this.tie(start.from, sibling);
      else this.open.push(start);
    }
  }

  private pair(start: Placed, end: Placed): void {
    const run = { from: start.from, to: end.to };
    this.tie(run.from, run.to);
    if (start.origin === "pug" || end.origin === "pug") {
      const literal = start.origin === "pug" ? end : start;
      if (literal.origin !== "pug") this.propose("wider", run, literal);
    } else if (start.origin === "below" || end.origin === "below" || start.guard !== end.guard) {
      this.propose("pair", run, start);
      if (start.guard && end.guard && start.guard !== end.guard) {
        this.unmatched.push({ ...start, ...run, kind: "uncertain", mayStandAlone: false });
      }
    }
  }

  /** Returns what the siblings leave unmatched. */
  finish(): Placed[] {
    const uncertain = this.unmatched.filter(({ kind }) => kind === "uncertain");
    const [first] = uncertain;
    if (first) {
      const from = uncertain.reduce((least, end) => Math.min(least, end.outermost), first.from);
      this.propose("wider", { from, to: uncertain.at(-1)?.to ?? first.to }, first);
    }
    for (const start of this.open) {
      this.tie(start.from, this.last);
      const wrapsRest = !start.mayStandAlone && hasImpliedEnd(start) && start.origin === "below";
      if (wrapsRest && start.to < this.last) this.propose("wider", start, start);
    }
    const rest = this.unmatched.filter((end) => end.kind !== "uncertain" || end === first);
    return [...rest, ...this.open];
  }
}

const isCertain = (end: Placed): boolean => end.origin === "here" && !hasImpliedEnd(end);

/** The end of the element around it ends it too. */
export const hasImpliedEnd = ({ tag }: End): boolean => OPTIONAL_END.has(tag);
