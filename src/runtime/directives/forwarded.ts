import { HOOKS } from "../../html/names.js";
import type { ElementAttrs } from "../hooks.js";
import { fields } from "./field.js";
import { parents, reportsThrough } from "./target.js";

/** What gets a component's attrs. A control is an element that has a binding of its own. */
export type Receiver = "element" | "control" | "component";

/**
 * The attrs that `&attributes($attrs)` hands on. Mithril has already run their hooks for the component.
 * A binding's `onchange` takes a value and not an event, so only another component can use it.
 */
export function forwarded<Attrs>(attrs: Attrs, to: Receiver): Attrs {
  const entries = Object.entries(attrs ?? {}).filter(([name]) => !HOOKS.has(name));
  const rest: ElementAttrs = Object.fromEntries(entries);
  const { onchange } = rest;
  if (to === "component") return rest as Attrs;
  for (const [name, { on }] of parents.get(attrs as object) ?? []) {
    for (const callback of on) Reflect.deleteProperty(rest, callback);
    // A radio's own `value` must stay, and a text field gets the model's through its binding.
    if (to === "control") Reflect.deleteProperty(rest, name);
  }
  if (typeof onchange === "function" && rest.onchange) {
    // A hand-written parent's `onchange` is a binding's callback if a field inside reports through it.
    rest.onchange = function (this: unknown, event: Event): unknown {
      const field = event.target && fields.get(event.target);
      return field && reportsThrough(field.target, onchange)
        ? undefined
        : onchange.call(this, event);
    };
  }
  return rest as Attrs;
}
