// Rules and fields share one object, and a field may be called `type`, `length` or `message`.
// This file tells them apart.
import { formatNames, formatOf } from "./formats.js";
import { rules } from "./rules.js";
import { isSchema } from "./schema.js";
import { hasField, isRecord, join, refuse, type Fields } from "./values.js";

const KEYWORDS = [...Object.keys(rules), "message", "condition", "convert"];

/** A setting in its long form, `{ params, condition, convert, message }`. */
export const isLongForm = (setting: unknown): setting is Fields =>
  isRecord(setting) && "params" in setting;

const isValidation = (entry: unknown): boolean =>
  Array.isArray(entry) ? entry.every(isValidation) : typeof entry === "function" || isRecord(entry);

/** Whether `name: entry` is about a field of `value`, and not about `value` itself. */
export function isField(name: string, entry: unknown, value: unknown): boolean {
  if (!KEYWORDS.includes(name)) return name !== "_outer";
  if (isSchema(entry)) return true;
  if (!isValidation(entry) || isLongForm(entry) || [entry].flat().some(formatOf)) return false;
  // These take functions or objects as rules too, so only the model can settle it.
  const mayBeRule =
    name === "equalto" ||
    (name === "element" && Array.isArray(entry)) ||
    (/^(condition|convert)$/.test(name) && typeof entry === "function");
  if (mayBeRule) return hasField(value, name);
  return typeof entry !== "function" || name === "message" || isRecord(value);
}

/** Refuses a misspelt rule or type, also where today's model gives it nothing to check. */
export function checkShape(validation: unknown, path: string, seen: Set<unknown>): void {
  if (!validation || typeof validation === "function" || isSchema(validation)) return;
  if (seen.has(validation)) return;
  seen.add(validation);
  if (Array.isArray(validation)) return validation.forEach((one) => checkShape(one, path, seen));
  if (!isRecord(validation)) refuse("must be rules, a function or a Standard Schema.", path);
  for (const [name, entry] of Object.entries(validation)) {
    if (entry == null || entry === false) continue;
    if (name === "_outer") checkShape(entry, path, seen);
    else if (isField(name, entry, undefined)) {
      if (!isValidation(entry) && !(Array.isArray(entry) && entry.some(isValidation))) {
        refuse(`has the unknown rule "${name}". The rules are ${KEYWORDS.join(", ")}.`, path);
      }
      checkShape(entry, join(path, name), seen);
    } else if (name.startsWith("type")) {
      for (const type of [isLongForm(entry) ? entry.params : entry].flat()) {
        if (typeof type === "function" || formatOf(type)) continue;
        refuse(`has the unknown type "${type}". The types are ${formatNames.join(", ")}.`, path);
      }
    }
  }
}
