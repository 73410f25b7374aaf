import * as b from "../../js/build.js";
import type { Directive } from "./directive.js";
import { valueOf } from "./reading.js";

export const display: Directive = {
  name: "data-display",
  // Bootstrap's dropdowns.
  isPlain: (text) => text === "static",
  lower(attribute, parts, context) {
    const test = valueOf(attribute, context);
    parts.styles.push(b.conditional(test, b.none(), b.string("display:none!important")));
  },
};
