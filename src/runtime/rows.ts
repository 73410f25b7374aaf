// A loop whose rows can be skipped one by one.
import m from "mithril";
import { rowsOf, type Loop } from "./each.js";
import { keyed } from "./keys.js";
import { LAZY } from "./marks.js";
import { make, Memo, sameValues, type Build, type Lazy, type Own, type RowsState } from "./memo.js";

/** Keys that stay or trade places are as distinct as they were, which spares a set of them all. */
function keepsKeys(rows: Lazy[], previous: Lazy[]): boolean {
  const left = new Set<unknown>();
  const came: unknown[] = [];
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const key = previous[at]?.key;
    if (row?.tag !== Memo || key == null) return false;
    if (row.key !== key) {
      left.add(key);
      came.push(row.key);
    }
  }
  return came.every((key) => left.delete(key));
}

function drawRows({ attrs: { rows }, state }: m.Vnode<{ rows: Lazy[] }, RowsState>): m.Children {
  const previous = state.rows ?? [];
  let moved: Map<unknown, Lazy | undefined> | undefined;
  if (!keepsKeys(rows, previous)) keyed(rows as never);
  state.rows = undefined;
  const drawn = rows.map((row, index) => {
    if (row?.tag !== Memo) return row as never;
    let old = previous[index];
    if (old?.key !== row.key) {
      if (!moved) {
        moved = new Map();
        for (let at = 0; at < previous.length; at++) {
          const key = previous[at]?.key;
          if (key != null && key !== rows[at]?.key) moved.set(key, previous[at]);
        }
      }
      old = moved.get(row.key);
    }
    const next = row.attrs ?? row;
    let recipe = old?.tag === Memo ? (old.attrs ?? old) : undefined;
    if (recipe?.build === next.build) {
      // The old recipe stays, since the handlers in the DOM read its values.
      rows[index] = old!;
      if (sameValues(recipe.values, next.values)) return recipe.built;
      for (let at = next.values.length; at--;) recipe.values[at] = next.values[at];
    } else recipe = undefined;
    const built = make(recipe ?? next, recipe?.built);
    built.key = row.key;
    return ((recipe ?? next).built = built);
  });
  state.rows = rows;
  return drawn;
}

/** Spares each row a component: Mithril passes over a vnode that it has drawn before. */
const Rows: m.Component<{ rows: Lazy[] }, RowsState> & Own = {
  [LAZY]: (old, next) =>
    !!old.state?.rows && sameValues(old.attrs!.rows, keyed(next.attrs!.rows as never)),
  // A new function for each read, for the reason that `Memo` gives.
  get view() {
    return (vnode: m.Vnode<{ rows: Lazy[] }, RowsState>) => drawRows(vnode);
  },
};

/** The whole row of an `eachMemo`, which needs no vnode of its own. */
export const memoRow = (key: unknown, build: Build, values: unknown[] = []): m.Vnode =>
  ({ tag: Memo, key, build, values, built: undefined }) as never;

export const eachMemo: Loop<m.Vnode> = (list, row, otherwise, check) =>
  m(Rows, { rows: rowsOf(list, row, otherwise, check) as never }) as m.Vnode;
