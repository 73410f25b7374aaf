import * as b from "../../js/build.js";
import { helper } from "../context.js";
import type { Directive } from "./directive.js";
import { entriesOf, parseObject } from "./entries.js";
import { handOver, read } from "./reading.js";

export const prop: Directive = {
  name: "data-prop",
  lower(attribute, parts, context) {
    const object = parseObject(attribute);
    // Only the template can ask for markup, so `innerHTML` counts only where it is spelled out.
    const trusted = entriesOf(object) ? [b.boolean(true)] : [];
    const values = (object.type === "ObjectExpression" ? handOver : read)(object, context);
    parts.wrappers.push((attrs) => helper(context, "setProps", attrs, values, ...trusted));
  },
};
