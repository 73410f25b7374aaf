import { findErrors, Unanswered } from "./find.js";
import { plain } from "./plain.js";
import { isSchema, type ZodSchema } from "./schema.js";
import type { Errors, Validation } from "./types.js";
import { isPromise, refuse } from "./values.js";

export type { Errors, RuleSet, StandardSchema, Test, Validation } from "./types.js";

/**
 * When anything in a Zod schema throws, Zod takes it for asynchronous and answers with a promise.
 * Its own `safeParse` throws at once, and so tells a faulty refinement from an asynchronous one.
 */
function throwHiddenError(schema: ZodSchema, value: unknown): void {
  try {
    schema.safeParse?.(plain(value));
  } catch (error) {
    if (!/synchronous parse/i.test(`${(error as Error | undefined)?.message}`)) throw error;
  }
}

/** Checks a model against plain rules or a Standard Schema. Each path gets its first message. */
export function validate(model: unknown, validation: Validation | null | undefined): Errors {
  return findErrors(model, validation, (run, path, rule, input) => {
    const result = run();
    if (!isPromise(result)) return result;
    // Nobody will wait for it, and an unhandled rejection would end a Node process.
    result.then(undefined, () => {});
    if (isSchema(rule) && rule["~standard"].vendor === "zod") throwHiddenError(rule, input);
    return refuse("is asynchronous, but validate() answers at once. Use validateAsync().", path);
  });
}

/** `validate` for rules and schemas that may answer with a promise. It rejects if one of them does. */
export async function validateAsync(
  model: unknown,
  validation: Validation | null | undefined,
): Promise<Errors> {
  const answers = new Map<unknown, Map<string, unknown>>();
  // Each pass starts all the checks that it can reach. One behind a `condition` needs another pass.
  for (;;) {
    const waits: PromiseLike<unknown>[] = [];
    let errors: Errors;
    try {
      errors = findErrors(model, validation, (run, path, rule) => {
        const known = answers.get(rule) ?? new Map<string, unknown>();
        if (known.has(path)) return known.get(path) as never;
        const result = run(true);
        if (!isPromise(result)) return result;
        answers.set(rule, known);
        waits.push(result.then((answer) => known.set(path, answer)));
        throw new Unanswered();
      });
    } catch (error) {
      // The checks that have started may yet reject, with nobody to hear of it.
      void Promise.allSettled(waits);
      throw error;
    }
    if (waits.length === 0) return errors;
    await Promise.all(waits);
  }
}
