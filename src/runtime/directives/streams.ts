import { remember, type Notify } from "./target.js";
import type { Owner } from "./values.js";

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

/** One step of the path to a stream. It takes any owner, since a loop's row loses what tests have proved. */
export const fieldAt = (owner: unknown, key: unknown): unknown =>
  (owner as Owner | undefined)?.[key as PropertyKey];
