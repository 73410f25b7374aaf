// A loop whose rows can be skipped one by one.
import m from "mithril";
import { rowsOf, type Loop } from "./each.js";
import { keyed } from "./keys.js";
import { LAZY } from "./marks.js";
import { Memo, remake, same, sameValues, trees } from "./memo.js";
import type { Build, Comparable } from "./memo.js";
import type { Untyped } from "./types.js";

/** Any child, or from `memoRow`, a recipe that passes for a vnode. */
type Row = Untyped;

export interface RowsAttrs {
  rows: Row[];
  /** In place of `update`, for a loop that has yet to make its rows. */
  update?(attrs: Untyped, last: Untyped): boolean;
  /** Set where the rows are those of `eachPlain`. */
  values?: unknown[];
  /** What Mithril is given for the rows. */
  drawn?: m.Children[];
  /** A later draw has taken over the rows. If that draw threw, they are not what the DOM shows. */
  isSpent?: boolean;
}

/** Keys that stay or trade places are as distinct as they were, which spares a set of them all. */
export function keepsKeys(rows: Row[], previous: Row[]): boolean {
  const left = new Set<unknown>();
  const came: unknown[] = [];
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const old = previous[at];
    if (row === old && row) continue;
    if (!row?.tag || row.tag === "[" || !old) return false;
    const { key } = old;
    if (row.key !== key) {
      if (key == null) return false;
      left.add(key);
      came.push(row.key);
    }
  }
  return came.every((key) => left.delete(key));
}

/** The last draw's rows that are no longer in their places, by their keys. */
export function movedRows(rows: Row[], previous: Row[]): Map<unknown, Row> {
  const moved = new Map();
  for (let at = 0; at < previous.length; at++) {
    const old = previous[at];
    if (old !== rows[at] && old?.key != null && old.key !== rows[at]?.key) moved.set(old.key, old);
  }
  return moved;
}

/** Builds the rows that have changed, and tells whether there were none. */
export function update(attrs: RowsAttrs, last?: RowsAttrs, hasGoodKeys?: boolean): boolean {
  const { rows } = attrs;
  const previous = last?.isSpent === false ? last.rows : [];
  if (!hasGoodKeys && !keepsKeys(rows, previous)) keyed(rows);
  const { length } = rows;
  const drawn = (attrs.drawn = last?.drawn?.slice() ?? []);
  drawn.length = length;
  let isSame = last?.isSpent === false && length === previous.length;
  let moved: Map<unknown, Row> | undefined;
  if (last) last.isSpent = true;
  // Mithril goes through keyed rows from the last, and so do the views that run here.
  const step = rows[0]?.key == null ? 1 : -1;
  for (let at = step > 0 ? 0 : length - 1; at >= 0 && at < length; at += step) {
    const row = rows[at];
    let old = previous[at];
    if (row === old && at < previous.length) continue;
    if (old?.key !== row?.key) {
      old = (moved ??= movedRows(rows, previous)).get(row?.key);
      isSame = false;
    }
    if (row?.build) {
      if (old?.build === row.build) {
        rows[at] = old;
        if (sameValues(old.values, row.values)) {
          drawn[at] = old.built;
          continue;
        }
      }
      drawn[at] = remake(rows[at], row.values);
      (drawn[at] as m.Vnode).key = row.key;
    } else if (typeof row === "object" && row && same(old, row)) {
      drawn[at] = rows[at] = old;
      continue;
    } else {
      drawn[at] = row;
      trees.prepare?.(row);
    }
    isSame = false;
  }
  if (isSame && last) last.isSpent = false;
  return isSame;
}

/** Spares each row a component: Mithril passes over a vnode that it has drawn before. */
export const Rows: m.Component<RowsAttrs> & Comparable = {
  [LAZY]: (old, { attrs }) => !attrs.drawn && (attrs.update ?? update)(attrs, old.attrs),
  onbeforeupdate: (vnode, old) => !same(old, vnode),
  // A new function for each read, for the reason that `Memo` gives.
  get view() {
    return ({ attrs }: m.Vnode<RowsAttrs>) => {
      if (!attrs.drawn) (attrs.update ?? update)(attrs, undefined);
      // Plain rows and keyed ones are vnodes already, which spares `m.fragment` a look at each.
      return attrs.values || attrs.rows[0]?.key != null
        ? Object.assign(m.fragment({}, []), { children: attrs.drawn })
        : attrs.drawn;
    };
  },
};

/** The whole row of an `eachMemo`, which needs no vnode of its own. */
export const memoRow = (key: unknown, build: Build, values: unknown[] = []): m.Vnode =>
  ({ tag: Rows, key, build, values, built: undefined }) as never;

export const rowsVnode = (rows: Row[]): m.Vnode => m(Rows, { rows, isSpent: false }) as m.Vnode;

export const eachMemo: Loop<m.Vnode> = (list, row, otherwise, check) => {
  const rows: Row[] = rowsOf(list, row, otherwise, check);
  // A mixin gives a whole vnode of `Memo`.
  for (let at = 0; at < rows.length; at++) {
    const one = rows[at];
    if (one?.tag === Memo) rows[at] = memoRow(one.key, one.attrs.build, one.attrs.values);
  }
  return rowsVnode(rows);
};
