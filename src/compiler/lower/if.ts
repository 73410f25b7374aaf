// A conditional takes one position among its siblings, and no two of its branches share a DOM node.
import type * as view from "../analyze/tree.js";
import { lowerChildren } from "./children.js";
import type { Context } from "./context.js";
import { asTest, lowerCode } from "./javascript.js";
import { unguarded } from "./keys.js";
import { list } from "./nodes.js";
import type { If, Node } from "./tree.js";

/** What Mithril compares to decide whether a DOM node can be kept, if that is known now. */
const tagOf = (node: Node): string | undefined =>
  node.type === "Text" ? "#" : node.type === "Element" ? node.tag : undefined;

export function lowerIf({ branches, span }: view.If, context: Context): If {
  const lowered = branches.map(({ test, children }) => ({
    test: test && asTest(lowerCode(test, context)),
    children: lowerChildren(children, context),
  }));
  const roots = lowered.flatMap(({ children }) => children);
  const tags = new Set(roots.map(tagOf));
  const areDistinct =
    lowered.every(({ children }) => children.length <= 1) &&
    (roots.length < 2 || (!tags.has(undefined) && tags.size === roots.length));

  // Otherwise each branch has positions of its own in one list. The list itself stays, so that the
  // elements that leave it get their `onbeforeremove`.
  const isList = !areDistinct || roots.some((root) => unguarded(root) !== root);
  const nothing = (): Node[] => (isList ? [list([])] : []);
  let next = 0;
  const placed = (children: Node[]): Node[] => {
    if (children.length === 0) return nothing();
    if (areDistinct) return children;
    next += children.length;
    return [{ type: "List", children, offset: next - children.length }];
  };
  const arms = lowered.map(({ test, children }) => ({ test, children: placed(children) }));
  return {
    type: "If",
    branches: arms.flatMap(({ test, children }) => (test ? { test, children } : [])),
    otherwise: arms.find(({ test }) => !test)?.children ?? nothing(),
    span,
  };
}
