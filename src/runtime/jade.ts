// Pug writes an array or object in an attribute as JSON. Jade does so only in `data-*`, and
// elsewhere writes its string, such as `tea,cake`.
import { JADE, OWN_VALUE } from "./marks.js";

/** Wraps an object so that `attr` gives Jade's text for it. A binding still gets the object. */
export function jadeValue<Value>(value: Value, name = ""): Value {
  if (typeof value !== "object" || !value || value instanceof String) return value;
  const toJSON = (): string => (name.startsWith("data") ? JSON.stringify(value) : `${value}`);
  return { toJSON, [OWN_VALUE]: value } as Value;
}

/** Asks `spread` to do that for each value that becomes text. */
export const jadeAttrs = <Attrs>(attrs: Attrs): Attrs => ({ ...attrs, [JADE]: jadeValue });
