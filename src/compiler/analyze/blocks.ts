import type { PugNode } from "../parse/tree.js";

/** The indented blocks directly under a node. */
export function blocksOf(node: PugNode): (readonly PugNode[])[] {
  const arms = node.type === "If" ? node.branches : node.type === "Case" ? node.clauses : [];
  const own = "children" in node ? node.children : undefined;
  const otherwise = "otherwise" in node ? node.otherwise : undefined;
  return [own, ...arms.map((arm) => arm.children), otherwise].filter(
    (block) => block !== undefined,
  );
}
