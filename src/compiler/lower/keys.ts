// Mithril wants all siblings to have a key, or none. A template may key any of its tags.
import { isKey, list, mapRoots, rootsOf, wrapper } from "./nodes.js";
import type { Component, Element, Node } from "./tree.js";

/** Puts a tag that may have a key into a list of its own, where it has no siblings. */
export const guardKey = (tag: Element | Component): Node => ({
  type: "List",
  children: [tag],
  guardsKey: true,
});

/** The tag in such a list, or else the node itself. */
export const unguarded = (node: Node): Node =>
  (node.type === "List" && node.guardsKey && node.children[0]) || node;

function hasWrittenKey(node: Node): boolean {
  const tag = unguarded(node);
  if (tag === node || !("attrs" in tag)) return false;
  const { members, steps } = tag.attrs;
  return members.some(isKey) && steps.every(({ type }) => type === "Slots" || type === "Add");
}

/** The children of one parent. They need no guards if there is just one, or if all have keys. */
export function siblings(children: Node[]): Node[] {
  const roots = rootsOf(children) ?? [];
  if (roots.length === 1) return mapRoots(children, unguarded);
  if (roots.length === 0 || !roots.every(hasWrittenKey)) return children;
  // A key can pass from one of them to another, and takes its DOM node along only if neither is skipped.
  for (const tag of roots.map(unguarded)) if (tag.type === "Element") tag.isLive = true;
  return [wrapper("keyed", [list(mapRoots(children, unguarded))])];
}

/** `each` sees to the keys of its rows, so a row's only root needs no guard, even under an `if`. */
export function rowRoots(children: Node[]): Node[] {
  if (rootsOf(children)?.length !== 1) return children;
  return mapRoots(children, (root) => {
    if (root.type !== "If") return unguarded(root);
    const { branches, otherwise } = root;
    const [child, other] = branches.flatMap(({ children }) => children);
    const isElseEmpty = otherwise.every((one) => one.type === "List" && one.children.length === 0);
    if (!child || other || !isElseEmpty || unguarded(child) === child) return root;
    const bare = branches.map(({ test, children }) => ({
      test,
      children: children.map(unguarded),
    }));
    return { ...root, branches: bare, otherwise: [] };
  });
}
