// Models are plain objects that tell nobody of a change, so a change is found by comparing.
import { isRecord, isStream, read } from "./values.js";

/** Counts the edits of bound fields. */
export const edits = { count: 0 };

/** All the keys and values within `value`, in one flat list. `owners` gets the objects that hold them. */
export function snapshot(value: unknown, owners = new Set<unknown>()): unknown[] {
  const queue = [value];
  const found: unknown[] = [];
  for (const item of queue) {
    const one = isStream(item) ? read(item) : item;
    const isList = Array.isArray(one) || one instanceof Set || one instanceof Map;
    // A getter-setter or a private field cannot be looked into, so any edit may have changed it.
    if (typeof one === "function" || (isRecord(one) && one.constructor !== Object))
      found.push(edits.count);
    if (!isList && !isRecord(one)) found.push(one instanceof Date ? +one : one);
    else if (!owners.has(one)) {
      owners.add(one);
      for (const entry of isList ? one.entries() : Object.entries(one)) queue.push(...entry);
      found.push(queue.length);
    }
  }
  return found;
}

export const isSame = (a: unknown[], b: unknown[] | undefined): boolean =>
  a.length === b?.length && a.every((value, index) => Object.is(value, b[index]));
