import { drawName, helper } from "../context.js";
import type { Directive } from "./directive.js";
import { valueOf } from "./reading.js";

export const model: Directive = {
  name: "data-model",
  // On an element, it is for `mountAll`.
  isPlain: (_, { node }) => node.type === "Element",
  lower(attribute, parts, context) {
    const value = valueOf(attribute, context);
    const view = drawName(context, "$vnode");
    parts.wrappers.push((attrs) => helper(context, "withModel", attrs, value, view));
  },
};
