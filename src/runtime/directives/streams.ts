import { remember, type Notify } from "./target.js";
import { unwrap, type Owner } from "./values.js";

type Stream = (next?: unknown) => unknown;

const isStream = (value: unknown): value is Stream =>
  typeof value === "function" && "fantasy-land/map" in value;

const notifiers = new WeakMap<Stream, () => void>();

/**
 * Takes whatever the path of a binding calls, innermost first, as `user` in `user().name`. Only a
 * stream is told of a write: any other function may do anything with an argument.
 */
export function notifier(...called: unknown[]): Notify {
  const each = called
    .filter(isStream)
    .map((stream) => remember(notifiers, stream, () => () => void stream(stream())));
  return each.length > 1 ? () => each.forEach((notify) => notify()) : each[0];
}

/**
 * What lies at the end of some keys, where `null` stands for a call. Without `mayCall` only streams are
 * called: the path is a loop's list, and a method such as `reverse` must not run again for each row.
 */
export function follow(root: unknown, keys: unknown[], mayCall?: boolean): unknown {
  let [self, value]: unknown[] = [undefined, root];
  for (const key of keys) {
    if (key !== null) [self, value] = [value, (value as Owner | undefined)?.[key as PropertyKey]];
    else if (mayCall || isStream(value)) value = unwrap(value, self);
  }
  return value;
}
