// Owners for targets that have none. Each lasts, since a reset finds a first value by its owner.
import { refill } from "./lists.js";
import { remember, type View } from "./target.js";

const owners = new WeakMap<object, object>();
const setPlaces = new WeakMap<object, object>();

/** A `let` of `script(setup)`. */
export function variable<Value, Name extends string>(
  view: View,
  name: Name,
  get: () => Value,
  set: (next: NoInfer<Value>) => unknown,
): [owner: Record<Name, Value>, key: Name, view: View] {
  const owner = remember(owners, view.state as object, () => ({}));
  return [
    Object.defineProperty(owner, name, { get, set, configurable: true }) as never,
    name,
    view,
  ];
}

/** A constant or a parameter, which can change only if it holds a stream or a list. */
export function holder<Value extends object>(held: Value, name: string): { held: Value } {
  if (Object(held) !== held)
    throw Error(`pugm: cannot bind to ${name}. Bind a path, as owner[key].`);
  return remember(owners, held, () => Object.freeze({ held })) as { held: Value };
}

/** A loop's list, as the owner of its items. A Set has no places, so it is given some. */
export function places<List extends object>(
  list: List,
): List extends Set<infer Item> ? Item[] : List;
export function places(list: object): object {
  if (!(list instanceof Set)) {
    if (Symbol.iterator in list && !("length" in list))
      throw Error("pugm: only an item of an array, an object or a Set can be bound.");
    return list;
  }
  const items: ProxyHandler<Set<unknown>> = {
    get: (_, at) => [...list][at as never],
    set: (_, at, next) => !!refill(list, Object.assign([...list], { [at]: next })),
  };
  return remember(setPlaces, list, () => new Proxy(list, items));
}
