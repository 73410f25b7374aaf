// Finds out whether child components, and the vnodes that they are given, have changed. A compiled
// child's view is run just ahead of the diff, and if it draws the same, its parent can be skipped.
import m from "mithril";
import { LAZY } from "./marks.js";
import { same, trees } from "./memo.js";
import { hasOwnView, recall, type ViewRecipe } from "./memo-view.js";
import type { Untyped } from "./types.js";
import { slotOf } from "./place.js";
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

/** Whether the view of a drawn component may be run ahead of the diff, and the diff then left out. */
function isSkippable({ state, attrs }: Untyped): boolean {
  const isTemplate = state?.onbeforeupdate
    ? state.onbeforeupdate === recall && hasOwnView(state)
    : state?.isTemplate;
  return isTemplate && !hasHooks(state) && !hasHooks(attrs);
}

/** The recipe of such a component, if it has one, and the DOM shows what that built. */
export function checkedRecipe(old: Untyped): ViewRecipe | undefined {
  const recipe: ViewRecipe | undefined = old.state?.$recipe;
  if (!recipe || recipe.checked === old) return recipe;
  if (!isSkippable(old) || recipe.built?.children !== old.instance?.children) return undefined;
  recipe.checked = old;
  return recipe;
}

function sameChild(old: Untyped, next: Untyped): boolean {
  const { state, instance } = old;
  const { attrs } = next;
  // With a state, it has had its turn.
  if (next.state || attrs.onbeforeupdate || hasHooks(attrs)) return false;
  const recipe = checkedRecipe(old);
  if (recipe) recipe.isShown = recipe.isAsked = true;
  else if (!isSkippable(old)) return false;
  else if (state.$recipe) state.$recipe.isShown = false;
  const built = recipe?.built;
  next.state = state;
  const result = state.view(next);
  if ((!built || result !== built) && !showsAlready(instance, next, result)) return false;
  // The view's handlers may look at these.
  next.dom = old.dom;
  next.domSize = old.domSize;
  next.instance = instance;
  return true;
}

/** For the result of a view that is not the one in its recipe. If it is news, Mithril gets it. */
export function showsAlready(instance: Untyped, next: Untyped, result: Untyped): boolean {
  const { state } = next;
  if (result && result === state.$recipe?.built) return answerOnce(state, next, result);
  // A view that is not one builder's gives vnodes, which are compared as they are.
  const [root] = m.fragment({}, [result]).children as Untyped[];
  if (root ? same(instance, root) : !instance) return true;
  prepare(root);
  return answerOnce(state, next, root);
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
    return tag[LAZY] ? tag[LAZY](old, next) : sameChild(old, next);
  }
  const hasSameAttrs = old.attrs ? old.attrs.$snapshot?.matches(next.attrs) : !next.attrs;
  if (!hasSameAttrs || !same(old.children, next.children)) return false;
  next.dom = old.dom;
  return true;
}

/** Readies vnodes that are about to be drawn for being compared in the next draw. */
function prepare(node: Untyped): unknown {
  if (typeof node !== "object") return;
  if (Array.isArray(node)) return slotOf(node)?.take() ?? node.forEach(prepare);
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
