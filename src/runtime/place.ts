// A vnode holds its DOM node, so one that a template places twice, such as a slot, needs a copy.
import type m from "mithril";
import { LAZY } from "./marks.js";
import type { Slot } from "./slot.js";
import type { Untyped } from "./types.js";

const placed = new WeakSet<object>();

const copyRecipe = (recipe: Untyped): object => ({
  ...recipe,
  built: undefined,
  drawn: undefined,
  isChanged: false,
  isSpent: false,
  values: copy(recipe.values),
  rows: copy(recipe.rows),
});

/** Some things pass for vnodes among a builder's values or a loop's rows, and may copy themselves. */
function copy(node: Untyped): Untyped {
  if (Array.isArray(node)) return Object.assign([], node, node.map(copy));
  if (!node?.tag) return node;
  if (!("domSize" in node)) return node.copy?.(copy) ?? (node.tag[LAZY] ? copyRecipe(node) : node);
  const { attrs } = node;
  const fresh = {
    ...node,
    attrs: attrs && (node.tag[LAZY] ? copyRecipe(attrs) : { ...(attrs.$snapshot?.given ?? attrs) }),
  };
  fresh.children = copy(node.children);
  fresh.dom = fresh.domSize = fresh.state = fresh.events = fresh.instance = undefined;
  fresh.isCopied = false;
  node.isCopied = true;
  return fresh;
}

/** Also `yield`. A list is handed on as a new one, so that the next component can place it freely. */
export function place(node: m.Children[] | m.Vnode): m.Children {
  if (placed.has(node)) return copy(node);
  placed.add(node);
  if (!Array.isArray(node)) return node;
  return "isLoop" in node ? Object.assign([], node) : node.slice();
}

/** What these children were made from, if their parent compares them by their values. */
export function slotOf(children: Untyped): Slot | undefined {
  const slot: Slot | undefined = children[LAZY];
  // A copy has the mark too.
  return slot?.built === children ? slot : undefined;
}

const isDrawn = (node: Untyped): boolean =>
  Array.isArray(node) ? node.some(isDrawn) : !!node?.state;

/**
 * For a view's only `yield`, which is quicker without the set. Its children need a copy only if they
 * have been drawn, unless a parent hands a vnode of the last draw over again for Mithril to skip.
 */
export function placeOnce(children: m.Children[], { state = {} }: Untyped): m.Children {
  const last: unknown[] | undefined = state.$placed;
  state.$placed = children;
  for (const child of children) {
    if (isDrawn(child) && (children === last || !last?.includes(child))) return copy(children);
  }
  return (children as Untyped).isLoop ? Object.assign([], children) : children.slice();
}

/** The same, where that `yield` is the template's only way to its children. */
export function onlyYield(children: m.Children[], vnode: Untyped): m.Children {
  // `eachChild` lends a recipe only together with children that it has marked as this does.
  if (vnode.text) return children;
  const slot = slotOf(children);
  if (!slot || slot.owner !== vnode.tag) return placeOnce(children, vnode);
  slot.isOnlyYielded = true;
  return children;
}
