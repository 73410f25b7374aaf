// Walks a model and its validation together.
import { formatOf } from "./formats.js";
import { INVALID, isEmpty, rules } from "./rules.js";
import { isSchema, schemaIssues } from "./schema.js";
import { checkShape, isField, isLongForm } from "./shape.js";
import type { Ask, Errors, Test, Validation } from "./types.js";
import { hasField, join, read, type Fields } from "./values.js";

/** An `Ask` throws this when it has no answer. The path gets its message, if it has one. */
export class Unanswered extends Error {}

const wants = (validation: unknown, type: string): boolean =>
  formatOf((validation as Fields).type ?? (validation as Fields).typeof) === formatOf(type);

/** The first message for each faulty path. Every function and schema is called through `call`. */
export function findErrors(
  model: unknown,
  validation: Validation | null | undefined,
  call: Ask,
): Errors {
  const errors = new Map<string, string>();
  const root = read(model);
  const ask = (test: unknown, value: unknown, path: string): unknown =>
    call(
      () => (test as Test).call(root, value, root),
      path,
      test,
      // A function that cannot see the model need not be asked again when another field changes.
      (test as Test).length === 1 && !/this/.test(`${test}`) ? value : root,
    );

  function report(path: string, message: string): void {
    if (!errors.has(path)) errors.set(path, message);
  }

  function reportRule(path: string, message: unknown, blanks: Fields): void {
    const fill = (_: string, name: string): string => JSON.stringify(blanks[name]);
    report(path, String(message).replace(/\{(value|key)\}/g, fill));
  }

  function checkRules(own: Fields, given: unknown, path: string): void {
    for (const [key, rule] of Object.entries(rules)) {
      if (own[key] === undefined) continue;
      const long = isLongForm(own[key]) ? own[key] : { params: own[key] };
      if (long.condition && !ask(long.condition, given, path)) continue;
      const value = long.convert && given != null ? ask(long.convert, given, path) : given;
      if (isEmpty(value) && key !== "required" && key !== "notblank") continue;
      const computed = typeof long.params === "function" && !formatOf(long.params);
      const setting = computed ? ask(long.params, value, path) : long.params;
      const [kept, message] = rule(value, setting as never);
      if (!kept) return reportRule(path, long.message ?? own.message ?? message, { value, key });
    }
  }

  /** With `whole`, a list is checked itself, and not item by item. */
  function check(validation: unknown, value: unknown, path: string, whole?: boolean): void {
    // After `required` has failed, say, there is no need to ask a server about the value. An object
    // is still checked, since its fields have paths of their own.
    const isCode = typeof validation === "function" || isSchema(validation);
    if (isCode && errors.has(path) && Object(value) !== value) return;
    try {
      if (validation) checkAny(validation, value, path, whole);
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
      if (error.message) report(path, error.message);
    }
  }

  function checkAny(validation: unknown, value: unknown, path: string, whole?: boolean): void {
    if (isSchema(validation)) {
      const issues = call(
        (isAsync) => schemaIssues(validation, value, path, isAsync),
        path,
        validation,
        value,
      );
      for (const issue of issues) report(...issue);
    } else if (Array.isArray(validation)) {
      for (const one of validation) check(one, value, path, whole);
    } else {
      const { _outer: outer, ...inner } = validation as Fields;
      const each = typeof validation === "function" ? validation : inner;
      check(outer, value, path, true);
      if (whole || !(Array.isArray(value) || value instanceof Set))
        return checkOne(each, value, path);
      // The list has shown that it is one, which its items need not.
      if (wants(inner, "array")) inner.type = inner.typeof = undefined;
      [...value].forEach((item, index) => check(each, read(item), join(path, index)));
    }
  }

  function checkOne(validation: object, value: unknown, path: string): void {
    if (typeof validation === "function") {
      const { message = INVALID } = validation as { message?: string };
      if (!ask(validation, value, path)) reportRule(path, message, { value, key: "function" });
      return;
    }
    const own: Fields = {};
    const fields: [string, unknown][] = [];
    for (const [name, entry] of Object.entries(validation)) {
      if (isField(name, entry, value)) fields.push([name, entry]);
      else own[name] = entry;
    }
    if (own.condition && !ask(own.condition, value, path)) return;
    if (own.convert && value != null) value = ask(own.convert, value, path);
    checkRules(own, value, path);
    // A group that is absent is optional, like any other value, until it is `required`.
    if (value == null && path) return;
    for (const [name, entry] of fields) {
      if (!entry) continue;
      const field = hasField(value, name) ? value[name] : undefined;
      check(entry, wants(entry, "function") ? field : read(field, value), join(path, name));
    }
  }

  checkShape(validation, "", new Set());
  check(validation, root, "");
  // Unlike an assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(errors);
}
