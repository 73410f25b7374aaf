import { setAttributes } from "./attr.js";
import type { Directive } from "./directive.js";

export const attrEnable: Directive = {
  name: "data-attr-enable",
  lower: (attribute, parts, context) => setAttributes(attribute, parts, context, true),
};
