import { before, type ElementAttrs } from "../hooks.js";
import { isEcho, withoutEcho } from "./echo.js";
import { bind, commit, fields, type Control } from "./field.js";
import { attributeFor, setProperty } from "./property.js";
import { keepsSpaces } from "./text.js";
import type { Owner } from "./values.js";

function hear(event: Event): void {
  if (!isEcho(event, fields.has(event.currentTarget ?? event))) commit(event);
}

/** The `value` or `checked` of a custom element. As a field, it takes part in resets and validation. */
export function bindCustom(attrs: ElementAttrs, name: string, ...target: unknown[]): ElementAttrs {
  const custom: Control<HTMLElement & Owner> = {
    attr: name,
    on: ["oninput", "onchange"],
    format: attributeFor,
    parse: ({ dom }) => dom[name],
    show(field, value) {
      const { dom } = field;
      const held = dom[name];
      if (typeof held === "string" && typeof value === "string" && keepsSpaces(field, held, value))
        return;
      // The memo is the last value that was set, and what the element made of it, as "1" of 1.
      const [given, made] = (field.memo ?? []) as unknown[];
      if (field.memo && (held === value || (given === value && made === held))) return;
      withoutEcho(dom, () => setProperty(dom, name, value));
      field.memo = [value, dom[name]];
    },
  };
  const given = { ...attrs };
  bind(custom, attrs, target);
  for (const handler of custom.on) {
    attrs[handler] = given[handler];
    before(attrs, handler, hear);
  }
  return attrs;
}
