// In pug-mithrilier's model files, a rule's function reads the model through getters, as in
// `this.address.country()`. Newer ones read `this.address.country`, and both must work.
import { formatOf } from "../runtime/validate/formats.js";
import { isSchema } from "../runtime/validate/schema.js";
import type { Test } from "../runtime/validate/types.js";
import { isRecord, read, type Fields } from "../runtime/validate/values.js";

const asGetters = (owner: Fields): Fields =>
  new Proxy<Fields>(
    {},
    {
      get: (_, name: string) =>
        isRecord(owner[name]) ? asGetters(owner[name]) : () => read(owner[name], owner),
    },
  );

function eitherWay(test: Test): Test {
  const tolerant: Test = (value, model: Fields) => {
    try {
      return test.call(model, value, model);
    } catch (error) {
      if ((error as Error | undefined)?.name !== "TypeError") throw error;
      return test.call(asGetters(model), value, model);
    }
  };
  // A function may carry its `message`.
  return Object.assign(tolerant, test);
}

/** The rules, with each function able to read the model in either way. */
export function withGetters<Rules>(rules: Rules, seen = new Map<unknown, unknown>()): Rules {
  if (isSchema(rules) || formatOf(rules)) return rules;
  if (typeof rules === "function") return eitherWay(rules as Test) as Rules;
  if (!isRecord(rules) && !Array.isArray(rules)) return rules;
  if (seen.has(rules)) return seen.get(rules) as Rules;
  const copy = (Array.isArray(rules) ? [...rules] : { ...rules }) as Fields;
  seen.set(rules, copy);
  let hasChanged = false;
  for (const [name, entry] of Object.entries(rules)) {
    copy[name] = withGetters(entry, seen);
    hasChanged ||= copy[name] !== entry;
  }
  // The objects that `element` and `equalto` list are compared by identity.
  seen.set(rules, hasChanged ? copy : rules);
  return seen.get(rules) as Rules;
}
