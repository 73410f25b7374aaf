import type { StandardSchema } from "./types.js";
import { isRecord, join, read, settled, type Fields } from "./values.js";

/** Streams are not looked for below this, so that deep JSON cannot exhaust the stack. */
const DEPTH = 64;

export const isSchema = (rules: unknown): rules is StandardSchema =>
  !!(rules as Partial<StandardSchema> | undefined)?.["~standard"];

/**
 * The value with its streams and getter-setters read. A part that holds none keeps its identity,
 * and a function is called only when the schema asks for it, since it may be a method like `save`.
 */
function plain(value: unknown, seen: Map<unknown, unknown>, depth: number): unknown {
  if (depth > DEPTH || !(isRecord(value) || Array.isArray(value))) return value;
  if (seen.has(value)) return seen.get(value);
  seen.set(value, value);
  let copy: object | undefined;
  for (const [name, field] of Object.entries(value as Fields)) {
    if (typeof field === "function" || !Object.is(plain(field, seen, depth + 1), field)) {
      copy ??= Array.isArray(value)
        ? [...value]
        : Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
      Object.defineProperty(copy, name, { get: () => plain(read(field, value), seen, depth + 1) });
      seen.set(value, copy);
    }
  }
  return copy ?? value;
}

/** The issues that a schema finds, as paths and messages. */
export function schemaIssues(
  schema: StandardSchema,
  value: unknown,
  path: string,
): [path: string, message: string][] {
  const { issues = [] } = settled(schema["~standard"].validate(plain(value, new Map(), 0)), path);
  return Array.from(issues, ({ path: steps = [], message }) => [
    steps.reduce<string>((at, step) => join(at, typeof step === "object" ? step.key : step), path),
    message,
  ]);
}
