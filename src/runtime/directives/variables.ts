// Owners for targets that have none. Each lasts, since a reset finds a first value by its owner.
import { remember, type View } from "./target.js";

const owners = new WeakMap<object, object>();

/** A `let` of `script(setup)`. */
export function variable<Value>(
  view: View,
  name: string,
  get: () => Value,
  set: (next: NoInfer<Value>) => unknown,
): [owner: Record<string, Value>, key: string, view: View] {
  const owner = remember(owners, view.state as object, () => ({}));
  return [Object.defineProperty(owner, name, { get, set, configurable: true }), name, view];
}

/** A constant or a parameter, which can change only if it holds a stream or a list. */
export function holder<Value extends object>(held: Value, name: string): { held: Value } {
  if (Object(held) !== held)
    throw Error(`pugm: cannot bind to ${name}. Bind a path, as owner[key].`);
  return remember(owners, held, () => Object.freeze({ held })) as { held: Value };
}
