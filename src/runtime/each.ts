import type m from "mithril";
import { keyed } from "./keys.js";
import type { IsAny, Untyped } from "./types.js";

/** What `test && list` gives in place of a list. */
export type NoList = null | undefined | false | 0 | "";
type Listed<Item> = Iterable<Item> | ArrayLike<Item>;

export type ItemOf<List> =
  IsAny<List> extends true ? List : List extends Listed<infer Item> ? Item : List[keyof List];

export type KeyOf<List> =
  IsAny<List> extends true ? List : List extends Listed<unknown> ? number : string;

/** Pug's `var` outlives a turn of the loop. Each turn leaves here a way to read its last value. */
export type Carried = Record<string, (() => Untyped) | undefined>;

export type RowOf<List> = (
  item: ItemOf<List>,
  key: KeyOf<List>,
  list: List,
  carried: Carried,
) => m.Children;

let stopped = false;

/** The result of a row that ends its loop, with `break` or `return`. */
export const last = (row: m.Children): m.Children => ((stopped = true), row);

/** Under the `dev` option: sees a loop's rows with the keys that the template gave them. */
export type RowCheck = (rows: m.Children[], items: ArrayLike<unknown>) => void;

export type Loop<Result> = <List extends object | string>(
  list: List | NoList,
  row: RowOf<List>,
  otherwise?: () => m.Children,
  check?: RowCheck,
) => Result;

export const each: Loop<m.Children[]> = (list, row, otherwise, check) =>
  keyed(rowsOf(list, row, otherwise, check));

/** The rows as the template gave them, which must go through `keyed` before Mithril sees them. */
export const rowsOf: Loop<m.Children[]> = (list, row, otherwise, check) => {
  const source = Object(list ?? []) as Record<PropertyKey, unknown>;
  let items = source as unknown as ArrayLike<unknown>;
  let keys: string[] | undefined;
  if (!Array.isArray(source)) {
    if (source[Symbol.iterator]) items = [...(source as unknown as Iterable<unknown>)];
    else if (typeof source.length !== "number") {
      keys = [];
      for (const key in source) keys.push(key);
      items = keys.map((key) => source[key]);
    }
  }
  const rows: m.Children[] = [];
  const carried = {};
  for (let index = 0, { length } = items; index < length && !stopped; index++) {
    rows.push(
      row(items[index] as never, (keys?.[index] ?? index) as never, list as never, carried),
    );
  }
  stopped = false;
  check?.(rows, items);
  // The key keeps the `else` from taking over the first row's DOM.
  return otherwise && !rows.length ? keyed([otherwise()], "\0else") : rows;
};
