import { isRecord } from "../runtime/validate/values.js";

export type Stream = (value?: unknown) => unknown;

/** A Mithril stream, or an old `m.prop`. Any other function of a model may be a method. */
export const isStream = (value: unknown): value is Stream =>
  typeof value === "function" && "toJSON" in value;

/** A deep copy with streams read. Other functions are left out, unless `keepsMethods`. */
export function copyOf(given: unknown, keepsMethods = false, seen = new Map()): unknown {
  const value = isStream(given) ? given() : given;
  if (value instanceof Date) return new Date(value);
  if (!Array.isArray(value) && !isRecord(value)) return value;
  if (seen.has(value)) return seen.get(value);
  const copy = Array.isArray(value) ? [] : {};
  seen.set(value, copy);
  for (const [name, field] of Object.entries(value)) {
    if (typeof field === "function" && !isStream(field) && !keepsMethods) continue;
    // Unlike an assignment, this makes `__proto__` an ordinary key.
    const flags = { configurable: true, enumerable: true, writable: true };
    Object.defineProperty(copy, name, { ...flags, value: copyOf(field, keepsMethods, seen) });
  }
  return copy;
}

/** The item, or a copy of it that has the fields of `pattern` which it lacks, at any depth. */
export function completed(item: unknown, pattern: unknown): unknown {
  if (!isRecord(item) || !isRecord(pattern)) return item;
  const changes = Object.entries(pattern)
    .map(([name, field]) => {
      const own = item[name];
      return [name, own === undefined ? copyOf(field, true) : completed(own, field)] as const;
    })
    .filter(([name, field]) => !Object.is(field, item[name]));
  return changes.length > 0 ? { ...item, ...Object.fromEntries(changes) } : item;
}

/** Whether two copies hold the same data. */
export function isSame(a: unknown, b: unknown, seen = new Set()): boolean {
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (!(isRecord(a) && isRecord(b)) && !(Array.isArray(a) && Array.isArray(b))) return a === b;
  if (seen.has(a)) return true;
  seen.add(a);
  const [ours, theirs] = [Object.entries(a), new Map(Object.entries(b))];
  return (
    ours.length === theirs.size &&
    ours.every(([name, field]) => isSame(field, theirs.get(name), seen))
  );
}
