// Tells which of the old siblings each new one is, by how much they have in common.
import type { Node } from "./align.js";

export type Pair = [old: Node | null, next: Node | null];

/** Lists that give more pairs than this are the rows of a loop, whose order no edit changes. */
const MOST_PAIRS = 10_000;

interface Candidate {
  node: Node;
  traits: Set<unknown>;
}

/** Collects the tags, attributes and texts of a tree. A component's children may be raw values. */
function collect(value: unknown, traits: Set<unknown>): Set<unknown> {
  if (Array.isArray(value)) for (const item of value) collect(item, traits);
  else if (typeof value === "string") traits.add(value);
  else if ((value as Node | null)?.tag) {
    const { tag, attrs, children } = value as Node;
    traits.add(tag);
    for (const [name, setting] of Object.entries(attrs ?? {})) {
      if (setting != null)
        traits.add(Object(setting) === setting ? name : `${name}=${String(setting)}`);
    }
    // Two bound fields may differ in nothing but what they are bound to.
    const binding = attrs?.onredraw as { target?: unknown[] } | undefined;
    if (binding?.target) traits.add(`data-bind=${String(binding.target[1])}`);
    collect(children, traits);
  }
  return traits;
}

const holds = (list: Node, node: Node): boolean =>
  list.tag === "[" && (list.children as (Node | null)[]).some((child) => child?.tag === node.tag);

/** A hook that an edit adds runs only on a new element. */
const gainsHook = (old: Node, next: Node): boolean =>
  ["oninit", "oncreate"].some((hook) => next.attrs?.[hook] && !old.attrs?.[hook]);

/** Zero for nodes that cannot be one and the same. */
function likeness(old: Candidate, next: Candidate): number {
  const [a, b] = [old.node, next.node];
  if (a.tag === b.tag ? gainsHook(a, b) : !holds(a, b) && !holds(b, a)) return 0;
  const common = [...old.traits].filter((trait) => next.traits.has(trait)).length;
  const share = (2 * common) / (old.traits.size + next.traits.size);
  // Where siblings change places only some can stay, and the one in use should.
  const weight = a.dom?.contains(a.dom.ownerDocument!.activeElement) ? 4 : 1;
  // The power makes one close match worth more than several loose ones.
  return weight * (0.01 + share ** 4);
}

/** The pairing, in order, with the greatest likeness in all. */
export function match(before: Node[], after: Node[]): Pair[] {
  if (before.length * after.length > MOST_PAIRS) {
    const length = Math.max(before.length, after.length);
    return Array.from({ length }, (_, at): Pair[] => {
      const [old = null, next = null] = [before[at], after[at]];
      return old?.tag === next?.tag
        ? [[old, next]]
        : [
            [old, null],
            [null, next],
          ];
    }).flat();
  }
  const candidate = (node: Node): Candidate => ({ node, traits: collect(node, new Set()) });
  const olds = before.map(candidate);
  const nexts = after.map(candidate);
  const width = nexts.length + 1;
  const best = new Float64Array((olds.length + 1) * width);
  const bestFrom = (i: number, j: number): number => best[i * width + j]!;
  const paired = (i: number, j: number): number => {
    const own = likeness(olds[i]!, nexts[j]!);
    return own ? own + bestFrom(i + 1, j + 1) : -1;
  };
  for (let i = olds.length - 1; i >= 0; i--) {
    for (let j = nexts.length - 1; j >= 0; j--)
      best[i * width + j] = Math.max(paired(i, j), bestFrom(i + 1, j), bestFrom(i, j + 1));
  }

  const pairs: Pair[] = [];
  let [i, j] = [0, 0];
  while (i < olds.length && j < nexts.length) {
    if (bestFrom(i, j) === paired(i, j)) pairs.push([before[i++]!, after[j++]!]);
    else if (bestFrom(i, j) === bestFrom(i + 1, j)) pairs.push([before[i++]!, null]);
    else pairs.push([null, after[j++]!]);
  }
  for (const old of before.slice(i)) pairs.push([old, null]);
  for (const next of after.slice(j)) pairs.push([null, next]);
  return pairs;
}
