// `value`, `checked` and `selected` are both an attribute and a live property. Mithril sets the
// property for the lower-case key, and a true attribute for the key in another case.
import { attr } from "../html/values.js";
import { fields } from "./directives/field.js";
import { afterDraw, type ElementAttrs, type ElementVnode } from "./hooks.js";
import { OWN_VALUE } from "./marks.js";

/** An option's `value`, which a bound `select` reads back with its type. */
export const ownValue = (value: unknown): ElementAttrs => ({
  Value: attr(value),
  [OWN_VALUE]: value,
});

// The property comes first: on a checkbox, clearing it writes the attribute.
export const liveValue = (value: unknown): ElementAttrs => ({
  value: attr(value),
  ...ownValue(value),
});

const flag = (value: unknown): boolean | undefined => (value == null ? undefined : value !== false);

export const liveChecked = (value: unknown): ElementAttrs => ({
  checked: flag(value),
  Checked: attr(value),
});

export const liveSelected = (value: unknown): ElementAttrs => ({
  selected: flag(value),
  Selected: attr(value),
});

function sync({ dom, attrs, tag }: ElementVnode<ElementAttrs>): void {
  const name = tag === "select" ? "value" : "selected";
  // In a bound select, the model decides.
  if (fields.has((dom as unknown as Element).closest("select")!)) return;
  if (attrs[name] != null && dom[name] !== attrs[name]) dom[name] = attrs[name];
}

/** Mithril sets a select's `value` before its options, and `selected` only while it has focus. */
export const resync = (attrs: ElementAttrs): ElementAttrs => afterDraw(attrs, sync);
