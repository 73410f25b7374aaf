import type { ElementAttrs } from "../hooks.js";
import { bindBox, CHOICE } from "./checked.js";
import type { Control } from "./field.js";
import { same } from "./lists.js";

/** A checkbox with `true-value` or `false-value`. A model that holds neither leaves it unticked. */
export function bindToggle(
  attrs: ElementAttrs,
  [ifTrue, ifFalse]: [unknown, unknown],
  ...target: unknown[]
): ElementAttrs {
  const isTicked = (value: unknown): boolean =>
    value === ifTrue || (value !== ifFalse && same(value, ifTrue));
  const toggle: Control<HTMLInputElement> = {
    attr: "checked",
    on: CHOICE,
    format: isTicked,
    // One click gives two events, and the second must not write an object that was made anew.
    parse: ({ dom }, value) =>
      dom.checked === isTicked(value) ? value : dom.checked ? ifTrue : ifFalse,
    show({ dom }, value, reset) {
      dom.checked = isTicked(value);
      if (reset) dom.defaultChecked = dom.checked;
    },
  };
  return bindBox(toggle, attrs, target);
}
