// A loop whose rows hold only text, attributes and handlers. The values of all its rows go into one
// array, and a handler is made when its event comes. So an unchanged row allocates nothing.
import m from "mithril";
import { rowsOf, type ItemOf, type KeyOf, type NoList } from "./each.js";
import type { Build } from "./memo.js";
import { keepsKeys, Rows, rowsVnode, update, type RowsAttrs } from "./rows.js";
import type { Untyped } from "./types.js";

type Handlers = (item: Untyped, key: Untyped, list: Untyped) => unknown[];

/** What the latest draw says of the loop. The rows of earlier draws share it. */
interface Source {
  list: unknown;
  handlers: Handlers | undefined;
}

export interface PlainAttrs extends RowsAttrs {
  differing: typeof differing;
  build: Build;
  source: Source;
  items: unknown[];
  /** The key of each item, unless the list is an array. */
  keys: unknown[] | undefined;
  /** For each row in turn: its key, and then its builder's values. */
  values: unknown[];
  /** No key had to be changed to make it a distinct one. */
  hasOwnKeys?: boolean;
}

function handlers(this: Untyped, { list, handlers }: Source): unknown[] | undefined {
  return handlers?.(this.item, this.index, list);
}

/** The positions of the rows that differ from those of the last draw. */
function differing({ items, keys, values }: PlainAttrs, last: PlainAttrs): number[] {
  const { items: oldItems, keys: oldKeys, values: old } = last;
  const { length } = items;
  const width = (values.length / length) | 0;
  const positions: number[] = [];
  for (let at = 0; at < length; at++) {
    let cell = at * width;
    const end = cell + width;
    if (at < oldItems.length && items[at] === oldItems[at] && keys?.[at] === oldKeys?.[at]) {
      while (cell < end && values[cell] === old[cell]) cell++;
    }
    if (cell < end) positions.push(at);
  }
  return positions;
}

function updatePlain(attrs: PlainAttrs, last: PlainAttrs | undefined): boolean {
  const { build, items, keys, values } = attrs;
  const width = values.length / items.length;
  const isKnown = last?.build === build && !last.isSpent;
  const source = (attrs.source = Object.assign(isKnown ? last.source : {}, attrs.source));

  const rowsAt = (positions: number[], rows: unknown[]): number[] => {
    rows.length = items.length;
    for (const at of positions) {
      rows[at] = {
        tag: Rows,
        key: values[at * width],
        build,
        values: values.slice(at * width + 1, at * width + width),
        built: undefined,
        handlers,
        data: source,
        item: undefined,
        index: undefined,
      };
    }
    attrs.rows = rows;
    return positions;
  };
  let made = isKnown && last.hasOwnKeys && rowsAt(attrs.differing(attrs, last), last.rows.slice());
  const hasGoodKeys = made && keepsKeys(attrs.rows, last?.rows ?? []);
  if (!made || !hasGoodKeys) made = rowsAt([...items.keys()], []);
  const isSame = update(attrs, last, hasGoodKeys);

  attrs.hasOwnKeys = true;
  for (const at of made) {
    const row = attrs.rows[at];
    row.item = items[at];
    row.index = keys ? keys[at] : at;
    attrs.hasOwnKeys &&= row.key === values[at * width];
  }
  // If nothing is to be drawn, Mithril keeps the last draw's attrs.
  if (isSame && last) Object.assign(last, attrs);
  return isSame;
}

/** `row` adds a row's key and values to `values`. `handlers` makes those that its builder takes last. */
export function eachPlain<List extends object | string>(
  list: List | NoList,
  build: Build,
  row: (values: unknown[], item: ItemOf<List>, key: KeyOf<List>, list: List) => unknown,
  handlers?: (item: ItemOf<List>, key: KeyOf<List>, list: List) => unknown[],
  otherwise?: () => m.Children,
): m.Vnode {
  const values: unknown[] = [];
  let items: Untyped[] = [];
  let keys: unknown[] | undefined;
  if (Array.isArray(list)) {
    items = Array(list.length);
    for (let index = 0; index < items.length; index++) {
      row(values, (items[index] = list[index]), index as never, list);
    }
  } else {
    keys = [];
    rowsOf(list, (item, key, whole) => {
      items.push(item);
      keys?.push(key);
      return void row(values, item, key, whole);
    });
  }
  if (!items.length) return rowsVnode(rowsOf(items, () => null, otherwise));
  const source = { list, handlers };
  const attrs = {
    update: updatePlain,
    differing,
    build,
    source,
    items,
    keys,
    values,
    isSpent: false,
  };
  return m(Rows, attrs as Untyped) as m.Vnode;
}
