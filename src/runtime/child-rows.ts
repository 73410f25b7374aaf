// A loop whose rows are components with no hook among their attrs. A row that keeps its place is
// asked whether it draws the same, as in nested.ts, but with less to look up and to allocate.
import m from "mithril";
import { rowsOf, type Loop } from "./each.js";
import { keyed } from "./keys.js";
import { same, type Build } from "./memo.js";
import type { ViewRecipe } from "./memo-view.js";
import { checkedRecipe, nested, showsAlready } from "./nested.js";
import { slotOf } from "./place.js";
import { eachMemo, keepsKeys, movedRows, Rows, update, type RowsAttrs } from "./rows.js";
import { Slot } from "./slot.js";
import type { Untyped } from "./types.js";

/**
 * The arguments of `m()` for a row, which is only called where the last draw's vnode will not do. V8
 * would see the objects of a literal outlast a first draw, and from then on put them in its old space.
 */
class Call {
  constructor(
    readonly tag: m.Component,
    public key: unknown,
    readonly attrs: object,
    readonly slot: Slot | undefined,
  ) {}

  copy(copyValues: (values: unknown[]) => unknown[]): Call {
    const { tag, key, attrs, slot } = this;
    return new Call(tag, key, { ...attrs }, slot && new Slot(slot.build, copyValues(slot.values)));
  }
}

interface ChildAttrs extends RowsAttrs {
  /** By position: the recipe of the row that was last found there. */
  recipes?: (ViewRecipe | undefined)[];
}

/** Stands for `m()` in a row of `eachChild`. Its child, if it has one, comes from `memoChildren`. */
export const child = ((tag: m.Component, attrs: { key?: unknown }, slot?: Slot): unknown =>
  // With no tag, `m()` throws its own error.
  tag ? new Call(tag, attrs.key, attrs, slot) : m(tag)) as unknown as m.Hyperscript;

export const memoChildren = (build: Build, values: unknown[] = []): m.Vnode =>
  new Slot(build, values) as never;

function vnodeOf({ tag, key, attrs, slot }: Call): m.Vnode {
  const vnode: m.Vnode = slot ? m(tag, attrs, slot.childrenFor(tag)) : m(tag, attrs);
  vnode.key = key as string;
  return vnode;
}

/** Gives `old` if its view draws the same, and else a vnode that has had its turn. */
function ask(old: Untyped, { attrs, slot }: Call, recipe: ViewRecipe, hasModel: boolean): m.Vnode {
  const { built } = recipe;
  const next = { ...old };
  next.attrs = attrs;
  if (slot && !recipe.slot?.takesOver(slot)) {
    slot.isOnlyYielded = true;
    next.children = slot.childrenFor(old.tag);
  }
  if (!hasModel) next.text = recipe;
  recipe.isShown = recipe.isAsked = true;
  const result = (recipe.view ??= old.state.view).call(old.state, next);
  next.text = undefined;
  return result === built || showsAlready(old.instance, next, result) ? old : next;
}

/** As `update` does for other rows, it puts in the old vnode of each row that draws the same. */
function updateChildren(attrs: ChildAttrs, last: ChildAttrs | undefined): boolean {
  const { rows } = attrs;
  // A copy of a loop that has been drawn holds vnodes.
  if (!(rows[0] instanceof Call)) return update(attrs, last);
  const { length } = rows;
  const previous = last?.isSpent === false ? last.rows : [];
  if (!keepsKeys(rows, previous)) keyed(rows);
  const recipes = (attrs.recipes = last?.recipes ?? []);
  recipes.length = length;
  const drawn = (attrs.drawn = Array<m.Vnode>(length));
  let isSame = last?.isSpent === false && length === previous.length;
  let moved: Map<unknown, Untyped> | undefined;
  if (last) last.isSpent = true;
  // The attrs of every row come from one object literal.
  const hasModel = "$model" in rows[0].attrs;
  const step = rows[0].key == null ? 1 : -1;
  for (let at = step > 0 ? 0 : length - 1; at >= 0 && at < length; at += step) {
    const row: Call = rows[at];
    let old = previous[at];
    if (old?.key !== row.key) {
      old = (moved ??= movedRows(rows, previous)).get(row.key);
      isSame = false;
    }
    let recipe = recipes[at];
    if (old?.tag !== row.tag) recipe = undefined;
    else if (recipe?.checked !== old && (recipe = recipes[at] = checkedRecipe(old))) {
      recipe.slot = slotOf(old.children);
    }
    let next: m.Vnode;
    if (recipe && (row.slot ? recipe.slot?.isOnlyYielded : old.children.length === 0)) {
      next = ask(old, row, recipe, hasModel);
    } else if (same(old, (next = vnodeOf(row)))) next = old;
    drawn[at] = next;
    isSame &&= next === old;
  }
  // Mithril empties the places of rows that move, so it needs an array of its own.
  attrs.rows = drawn.slice();
  if (isSame && last) last.isSpent = false;
  return isSame;
}

export const eachChild: Loop<m.Vnode> = (list, row, otherwise, check) => {
  const rows = nested(rowsOf(list, row, undefined, check));
  if (rows.length === 0) return eachMemo([], () => null, otherwise);
  return m(Rows, { rows, update: updateChildren, isSpent: false }) as m.Vnode;
};
