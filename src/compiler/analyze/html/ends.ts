// The start and end tags that a block leaves unmatched, and how control flow combines them.
import type { Span } from "../../../diagnostics/span.js";
import { MAX_NESTING } from "../../parse/limits.js";

/** Stands for a name that comes from a value, and matches any other. */
export const ANY_TAG = "\uFDD0";

export interface End {
  /**
   * `fragment` is a tag or a comment that is cut short. `uncertain` is a pair of tags under
   * different conditions, which may be a start in one turn of a loop and an end in the next.
   */
  readonly kind: "start" | "end" | "fragment" | "uncertain";
  readonly tag: string;
  readonly span: Span;
  /** The source of the conditions that it is printed under. */
  readonly guard: string;
  /** HTML lets it stand alone, as `<li>text` or `</p>`. */
  readonly mayStandAlone?: boolean;
}

export const guarded = (ends: readonly End[], guard: string): End[] =>
  ends.map((end) => ({ ...end, guard: `${guard};${end.guard}` }));

/** Only one branch is drawn, so a tag that several of them print counts once. */
export function eitherOf(branches: readonly { guard: string; ends: readonly End[] }[]): End[] {
  const all = new Map<string, { end: End; guards: string[] }>();
  for (const { guard, ends } of branches) {
    const counts = new Map<string, number>();
    for (const end of ends) {
      const name = `${end.kind} ${end.tag}`;
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      const entry = all.get(`${name} ${count}`) ?? { end, guards: [] };
      all.set(`${name} ${count}`, entry);
      entry.guards.push(guard);
    }
  }
  return [...all.values()].flatMap(({ end, guards }) =>
    guards.length === branches.length ? end : guarded([end], guards.join("|")),
  );
}

/**
 * A loop that groups its items ends the group of an earlier turn before it starts the next, under
 * another condition. `</div><div>` under one condition ends an element around the loop instead.
 */
export const repeated = (ends: readonly End[]): End[] =>
  ends.map((end, index) => {
    const restarts = (later: End): boolean =>
      later.kind === "start" && later.tag === end.tag && later.guard !== end.guard;
    const endsGroup = end.kind === "end" && ends.slice(index).some(restarts);
    return endsGroup ? { ...end, kind: "uncertain" } : end;
  });

/** Mixins that call each other twice would double the list at each step. */
export const bounded = <E extends End>(ends: E[]): E[] => ends.slice(0, 2 * MAX_NESTING);
