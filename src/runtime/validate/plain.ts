// A schema expects plain data, and a model may hold streams and getter-setters.
import { isRecord, isStream, read, type Fields } from "./values.js";

/** Streams are not looked for below this, so that deep JSON cannot exhaust the stack. */
const DEPTH = 64;

/** A copy that is still of its class. Only the original has the private fields, so it does the work. */
function copyOf(value: Fields): object {
  const copy: object = Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
  let prototype: object | null = Object.getPrototypeOf(value);
  for (
    ;
    prototype && Object.getPrototypeOf(prototype);
    prototype = Object.getPrototypeOf(prototype)
  ) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (name === "constructor" || Object.hasOwn(copy, name)) continue;
      const get = (): unknown => {
        const member = value[name];
        return typeof member === "function" ? member.bind(value) : member;
      };
      Object.defineProperty(copy, name, { get });
    }
  }
  return copy;
}

/**
 * The value with its streams and getter-setters read. A part that holds none keeps its identity.
 * A function that is no stream may be a method such as `save`. So it is called only when the schema
 * asks for it by name, and is hidden from one that goes through all keys, as `z.looseObject` does.
 */
export function plain(value: unknown, seen = new Map<unknown, unknown>(), depth = 0): unknown {
  if (depth > DEPTH || !(isRecord(value) || Array.isArray(value))) return value;
  if (seen.has(value)) return seen.get(value);
  seen.set(value, value);
  let copy: object | undefined;
  for (const [name, field] of Object.entries(value as Fields)) {
    const isFunction = typeof field === "function";
    if (isFunction || !Object.is(plain(field, seen, depth + 1), field)) {
      copy ??= Array.isArray(value) ? [...value] : copyOf(value);
      Object.defineProperty(copy, name, {
        get: () => plain(read(field, value), seen, depth + 1),
        enumerable: !isFunction || isStream(field) || Array.isArray(value),
      });
      seen.set(value, copy);
    }
  }
  return copy ?? value;
}
