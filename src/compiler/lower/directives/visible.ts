import * as b from "../../js/build.js";
import type { Directive } from "./directive.js";
import { valueOf } from "./reading.js";

export const visible: Directive = {
  name: "data-visible",
  lower(attribute, parts, context) {
    const test = valueOf(attribute, context);
    parts.styles.push(b.conditional(test, b.none(), b.string("visibility:hidden!important")));
  },
};
