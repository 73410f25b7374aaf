// Finds out whether child components, and the vnodes that they are given, have changed. A compiled
// child's view is run just ahead of the diff, and if it draws the same, its parent can be skipped.
import m from "mithril";
import { LAZY } from "./marks.js";
import { same, sameValues, trees } from "./memo.js";
import { recall, type ViewRecipe } from "./memo-view.js";
import type { Untyped } from "./types.js";
import { Snapshot } from "./snapshot.js";
import { HOOKS } from "../html/names.js";

/** Mithril sets the first few again on each draw, and a binding reads the marks beside `Value`. */
const isLiveName = (name: string): boolean =>
  /^(value|checked|selected|selectedIndex|contenteditable)$/i.test(name) || HOOKS.has(name);

let Link: unknown;

/** Hooks that Mithril calls on a redraw, or with the latest vnode. */
const hasHooks = (source: Untyped): unknown =>
  (source.onupdate && !source.onupdate.isDone?.(source)) ||
  source.onremove ||
  source.onbeforeremove;

function sameChild(old: Untyped, next: Untyped, recipe: ViewRecipe | undefined): boolean {
  const { state, instance } = old;
  const { attrs } = next;
  // With a state, it has had its turn.
  if (next.state || attrs.onbeforeupdate || hasHooks(attrs)) return false;
  if (recipe?.checked !== old) {
    const isTemplate = state?.onbeforeupdate ? state.onbeforeupdate === recall : state?.isTemplate;
    if (!isTemplate || hasHooks(state) || hasHooks(old.attrs)) return false;
  }
  const built = recipe?.built;
  if (recipe) {
    recipe.isShown = recipe.checked === old || built?.children === instance?.children;
    recipe.isAsked = true;
  }
  next.state = state;
  let result = state.view(next);
  if (!built || result !== built) {
    if (result && result === state.$recipe?.built) return answerOnce(state, next, result);
    // A view that is not one builder's gives vnodes, which are compared as they are.
    result = (m.fragment({}, [result]).children as Untyped[])[0];
    if (result ? !same(instance, result) : instance) {
      prepare(result);
      return answerOnce(state, next, result);
    }
  } else if (recipe && recipe.checked !== old) recipe.checked = old;
  // The view's handlers may look at these.
  next.dom = old.dom;
  next.domSize = old.domSize;
  next.instance = instance;
  return true;
}

/** Mithril is about to ask for the view that has just run. After a throw, it asks with a later vnode. */
function answerOnce(state: Untyped, asked: m.Vnode, result: m.Children): false {
  const { view } = state;
  state.view = (vnode: m.Vnode): m.Children => {
    state.view = view;
    return vnode === asked ? result : state.view(vnode);
  };
  return false;
}

function sameTree(old: Untyped, next: Untyped): boolean {
  const { tag } = next;
  if (old.key !== next.key) return false;
  if (typeof tag === "string") {
    if (tag === "#") return old.children === next.children;
  } else if (tag === Link) {
    if (old.attrs.$snapshot?.prefix !== m.route.prefix) return false;
  } else {
    const recipe = old.state?.$recipe;
    return !recipe && tag[LAZY] ? tag[LAZY](old, next) : sameChild(old, next, recipe);
  }
  const hasSameAttrs = old.attrs ? old.attrs.$snapshot?.matches(next.attrs) : !next.attrs;
  if (!hasSameAttrs || !sameValues(old.children, next.children)) return false;
  next.dom = old.dom;
  return true;
}

/** Readies vnodes that are about to be drawn for being compared in the next draw. */
function prepare(node: Untyped): void {
  if (Array.isArray(node)) return node.forEach(prepare);
  const tag = node?.tag;
  const isLink = tag && tag === Link;
  if ((typeof tag !== "string" && !isLink) || node.state) return;
  const given = node.attrs?.$snapshot?.given ?? node.attrs;
  // A link's `selector` may be any component.
  // A copy would lose the hidden `xmlns` of an element in a `foreignObject`.
  if (
    given &&
    !given.xmlns &&
    !Object.keys(given).some(isLiveName) &&
    !(isLink && given.selector)
  ) {
    const value = new Snapshot(given);
    // The prefix is the only other thing that a link's view reads.
    if (isLink) value.prefix = m.route.prefix;
    node.attrs = Object.defineProperty(value.attrs, "$snapshot", { value });
  }
  prepare(node.children);
}

/** Marks a child component in a part of a view that may be skipped. */
export function nested<Child>(vnode: Child): Child {
  if (!trees.same) {
    Object.assign(trees, { same: sameTree, prepare });
    Link = m.route?.Link;
  }
  return vnode;
}
