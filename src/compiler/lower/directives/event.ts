import { HOOKS } from "../../../html/names.js";
import { fail } from "../../../diagnostics/diagnostic.js";
import type { Directive } from "./directive.js";
import { emitOn } from "./emit.js";

export const event: Directive = {
  name: "data-event-",
  mayBeBare: true,
  lower(attribute, parts, context) {
    const type = attribute.name.slice(event.name.length);
    if (HOOKS.has(`on${type}`)) fail("event-is-hook", attribute.span, { type });
    emitOn(type, "emit", attribute, parts, context);
  },
};
