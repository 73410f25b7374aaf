// Mithril pairs unkeyed siblings by position, so a line added above an input would hand the input's
// place to another element. For one draw, holes put each old node opposite its successor.
import { match } from "./match.js";

/** A vnode, with the fields that Mithril keeps to itself. */
export interface Node {
  tag: unknown;
  key?: unknown;
  attrs?: Record<string, unknown>;
  children?: unknown;
  state?: object;
  instance?: Node | null;
  dom?: globalThis.Node;
  domSize?: number;
}

type List = (Node | null)[];
type Undo = (() => void)[];

/** `undo` takes the holes out of the new tree, since the draw after it will have none. */
export function alignTrees(old: Node, next: Node): { old: Node; next: Node; undo(): void } {
  const steps: Undo = [];
  const undo = (): void => steps.forEach((step) => step());
  if (old.key != null || next.key != null) return { old, next, undo };
  const roots = [fragmentOf(old), fragmentOf(next)] as const;
  alignChildren(...roots, steps);
  return { old: roots[0], next: roots[1], undo };
}

/** A fragment has no DOM of its own, so one can be put around a node that is already drawn. */
const fragmentOf = (node: Node): Node => ({
  tag: "[",
  children: [node],
  state: {},
  dom: node.dom,
  domSize: node.domSize,
});

const isKeyed = (list: List): boolean => list[0]?.key != null;

function alignChildren(old: Node, next: Node, undo: Undo): void {
  // A component's children are aligned by the template that places them.
  if (old === next || old.tag !== next.tag || typeof old.tag !== "string") return;
  unfreeze(next);
  if (!Array.isArray(old.children) || !Array.isArray(next.children)) return;
  const before: List = old.children;
  const after: List = next.children;
  if (isKeyed(before) || isKeyed(after)) {
    const byKey = new Map(before.map((node) => [node?.key, node]));
    for (const node of after) {
      const former = node?.key != null && byKey.get(node.key);
      if (former) alignChildren(former, node, undo);
    }
    return;
  }
  const present = (list: List): Node[] => list.filter((node) => node != null);
  const pairs = match(present(before), present(after)).map(([first, second]) => {
    if (!first || !second) return [first, second];
    // A lone node that gains a sibling becomes a list, and the other way round.
    if (first.tag !== second.tag) {
      if (first.tag === "[") second = fragmentOf(second);
      else first = fragmentOf(first);
    }
    alignChildren(first, second, undo);
    return [first, second];
  });
  old.children = pairs.map((pair) => pair[0]);
  next.children = pairs.map((pair) => pair[1]);
  undo.push(() => (next.children = after));
}

/** An element whose `onbeforeupdate` says no would never show the edit. */
function unfreeze(node: Node): void {
  const hook = node.attrs?.onbeforeupdate;
  if (typeof hook !== "function") return;
  node.attrs!.onbeforeupdate = function (this: unknown, ...args: unknown[]): void {
    hook.apply(this, args);
  };
}
