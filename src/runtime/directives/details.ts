import { bind, type Binder, type Control } from "./field.js";

/**
 * A `details` reports a toggle late, so a draw may come between the click and the event. The field's
 * memo is the state that was last heard of, and the element is written to only if the model differs.
 */
const details: Control<HTMLDetailsElement> = {
  attr: "open",
  on: ["ontoggle"],
  format: Boolean,
  parse: (field, value) => ((field.memo = field.dom.open) === !!value ? value : field.memo),
  show(field, value) {
    if (field.memo !== !!value) field.dom.open = field.memo = !!value;
  },
};

export const bindDetails: Binder<boolean> = (attrs, ...target) => bind(details, attrs, target);
