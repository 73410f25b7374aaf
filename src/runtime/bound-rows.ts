// A loop whose rows are plain but for bound fields, which have to be shown their values on each draw.
import { Bound } from "./directives/bound.js";
import { eachPlain, type PlainAttrs } from "./plain-rows.js";
import type { Untyped } from "./types.js";

function differing({ items, keys, values }: PlainAttrs, last: PlainAttrs): number[] {
  const { items: oldItems, keys: oldKeys, values: old, rows } = last;
  const width = (values.length / items.length) | 0;
  const positions: number[] = [];
  for (let at = 0; at < items.length; at++) {
    const start = at * width;
    let isSame = at < oldItems.length && items[at] === oldItems[at] && keys?.[at] === oldKeys?.[at];
    for (let cell = start; isSame && cell < start + width; cell++) {
      const value = values[cell];
      // The row has the `Bound` that it was built with. Its values lack the key.
      isSame =
        value instanceof Bound
          ? rows[at].values[cell - start - 1].refresh(value)
          : value === old[cell];
    }
    if (!isSame) positions.push(at);
  }
  return positions;
}

export const eachBound: typeof eachPlain = (...args) => {
  const vnode = eachPlain(...args);
  (vnode.attrs as Untyped).differing = differing;
  return vnode;
};
