import { toText, unwrap, type Owner } from "./values.js";

export type List = unknown[] | Set<unknown>;

export const isList = (value: unknown): value is List =>
  Array.isArray(value) || value instanceof Set;

/** Whether a model's value is a control's: `1` is `"1"`, and a copy of plain data is that data. */
export function same(a: unknown, b: unknown, depth = 5): boolean {
  if (a === b) return true;
  if (Object(a) !== a || Object(b) !== b)
    return Object(a) !== a && Object(b) !== b && toText(a) === toText(b);
  if (a instanceof Date) return b instanceof Date && +a === +b;
  return (
    // The depth ends a cycle. An instance of a class may hide what tells it from another.
    depth > 0 &&
    (Array.isArray(a) || a!.constructor === Object) &&
    Object.keys({ ...a!, ...b! }).every((key) =>
      same((a as Owner)[key], (b as Owner)[key], depth - 1),
    )
  );
}

export const includes = (list: unknown, value: unknown): boolean =>
  itemsOf(list).some((item) => same(item, value));

/**
 * Whether a model's value means the control whose value is `own`. Identity comes first: a value that
 * `isOffered` by some control of the group means that control, and none that only looks like it.
 */
export const means = (
  value: unknown,
  own: unknown,
  isOffered: (value: unknown) => boolean,
): boolean => value === own || (same(value, own) && !isOffered(value));

/** The values in a list, with its streams read. Anything else has none. */
export const itemsOf = (list: unknown): unknown[] =>
  isList(list) ? [...list].map((item) => unwrap(item)) : [];

/** In place, since the list may be all that the view shares with its owner. */
export function refill(list: List, items: unknown[]): List {
  if (list instanceof Set) {
    list.clear();
    for (const item of items) list.add(item);
  } else if (Object.isFrozen(list)) return items;
  else list.splice(0, list.length, ...items);
  return list;
}

export function keepList(value: unknown): () => unknown {
  const items = isList(value) && [...value];
  return () => (items ? refill(value as List, items) : value);
}
