// Walks over freshly parsed Babel nodes, without loading @babel/types.
import type * as t from "@babel/types";

const isNode = (value: unknown): value is t.Node =>
  typeof value === "object" && value !== null && "type" in value;

/** Babel's types allow for built nodes, which have no indexes. Parsed ones always do. */
export const startOf = (node: t.Node): number => node.start ?? 0;
export const endOf = (node: t.Node): number => node.end ?? 0;

/** Visits each node, without recursion. A node's children are read before it is visited. */
export function eachNode(root: t.Node, visit: (node: t.Node, depth: number) => void): void {
  let level = [root];
  for (let depth = 1; level.length > 0; depth++) {
    const next: t.Node[] = [];
    for (const node of level) {
      for (const value of Object.values(node)) {
        if (isNode(value)) next.push(value);
        else if (Array.isArray(value)) for (const item of value) if (isNode(item)) next.push(item);
      }
      visit(node, depth);
    }
    level = next;
  }
}

/** Changes each index in a tree, for code that was parsed with other text around or inside it. */
export function moveNodes(root: t.Node, move: (index: number) => number): void {
  // A comment is reached from both of its neighbours.
  const moved = new Set<t.Node>();
  eachNode(root, (node) => {
    if (moved.has(node)) return;
    moved.add(node);
    node.start = move(startOf(node));
    node.end = move(endOf(node));
    if (typeof node.extra?.parenStart === "number") {
      node.extra.parenStart = move(node.extra.parenStart);
    }
  });
}
