import * as b from "../../js/build.js";
import type { Directive } from "./directive.js";
import { valueOf } from "./reading.js";

export const enable: Directive = {
  name: "data-enable",
  lower(attribute, parts, context) {
    const test = valueOf(attribute, context);
    parts.classes.push(b.conditional(test, b.string("enabled"), b.string("disabled")));
  },
};
