import { plain } from "./plain.js";
import type { PathStep, StandardSchema } from "./types.js";
import { join, settled } from "./values.js";

export const isSchema = (rules: unknown): rules is StandardSchema =>
  !!(rules as Partial<StandardSchema> | undefined)?.["~standard"];

/**
 * When anything in a Zod schema throws, Zod takes it for asynchronous and answers with a promise.
 * Its own `safeParse` throws at once, and so tells a faulty refinement from an asynchronous one.
 */
function throwHiddenError(schema: StandardSchema, value: unknown): void {
  try {
    (schema as { safeParse?(value: unknown): unknown }).safeParse?.(value);
  } catch (error) {
    if (!/synchronous parse/i.test(`${(error as Error | undefined)?.message}`)) throw error;
  }
}

/** An item of a Set goes by its position, as it does under plain rules. */
function keyOf(step: PathStep): string {
  if (typeof step !== "object" || !step) return String(step);
  return String(step.input instanceof Set ? [...step.input].indexOf(step.value) : step.key);
}

/** The issues that a schema finds, as paths and messages. */
export function schemaIssues(
  schema: StandardSchema,
  value: unknown,
  path: string,
): [path: string, message: string][] {
  const data = plain(value);
  const result = schema["~standard"].validate(data);
  if (result instanceof Promise && schema["~standard"].vendor === "zod") {
    result.catch(() => {});
    throwHiddenError(schema, data);
  }
  return Array.from(settled(result, path).issues ?? [], ({ path: steps, message }) => [
    Array.from(steps ?? [], keyOf).reduce(join, path),
    message,
  ]);
}
