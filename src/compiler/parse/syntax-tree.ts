import type * as t from "@babel/types";

const isNode = (value: unknown): value is t.Node =>
  typeof value === "object" && value !== null && "type" in value;

/** Visits each node once, without recursion. The children are read before the visit. */
export function eachNode(root: t.Node, visit: (node: t.Node, depth: number) => void): void {
  let level = [root];
  for (let depth = 1; level.length > 0; depth++) {
    const next: t.Node[] = [];
    for (const node of level) {
      for (const value of Object.values(node) as unknown[]) {
        if (isNode(value)) next.push(value);
        else if (Array.isArray(value)) for (const item of value) if (isNode(item)) next.push(item);
      }
      visit(node, depth);
    }
    level = next;
  }
}

/** Moves freshly parsed nodes, for code that was parsed apart from the text around it. */
export function shift(root: t.Node, distance: number): void {
  eachNode(root, (node) => {
    node.start! += distance;
    node.end! += distance;
    if (typeof node.extra?.parenStart === "number") node.extra.parenStart += distance;
  });
}
