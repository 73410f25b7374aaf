import { tagOf, type Directive } from "./directive.js";
import { emitOn } from "./emit.js";

export const tap: Directive = {
  name: "data-tap",
  mayBeBare: true,
  lower(attribute, parts, context) {
    emitOn("click", "emit", attribute, parts, context);
    // The browser itself turns Enter and Space on these into a click, or types them.
    if (/^(button|input|select|summary|textarea)$/.test(tagOf(parts) ?? "")) return;
    emitOn("keydown", "emitOnKey", attribute, parts, context);
  },
};
