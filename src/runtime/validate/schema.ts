import { plain } from "./plain.js";
import type { PathStep, SchemaResult, StandardSchema } from "./types.js";
import { isPromise, join } from "./values.js";

type Issues = [path: string, message: string][];

/** What a schema of Zod 3 or 4 has beside the standard. */
export interface ZodSchema extends StandardSchema {
  safeParse?(value: unknown): unknown;
  safeParseAsync?(value: unknown): Promise<{ error?: SchemaResult }>;
}

export const isSchema = (rules: unknown): rules is StandardSchema =>
  !!(rules as Partial<StandardSchema> | undefined)?.["~standard"];

/** An item of a Set goes by its position, as it does under plain rules. */
function keyOf(step: PathStep): string {
  if (typeof step !== "object" || !step) return String(step);
  return String(step.input instanceof Set ? [...step.input].indexOf(step.value) : step.key);
}

/** The issues that a schema finds, as paths and messages. */
export function schemaIssues(
  schema: ZodSchema,
  value: unknown,
  path: string,
  isAsync?: boolean,
): Issues | PromiseLike<Issues> {
  const data = plain(value);
  const issuesOf = (result: unknown): Issues =>
    Array.from((result as SchemaResult | undefined)?.issues ?? [], ({ path: steps, message }) => [
      Array.from(steps ?? [], keyOf).reduce(join, path),
      message,
    ]);
  // Zod's standard `validate` first tries to answer at once, and so would ask a server twice.
  if (isAsync && schema.safeParseAsync)
    return schema.safeParseAsync(data).then(({ error }) => issuesOf(error));
  const result = schema["~standard"].validate(data);
  return isPromise(result) ? result.then(issuesOf) : issuesOf(result);
}
