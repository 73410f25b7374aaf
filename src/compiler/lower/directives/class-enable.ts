import type { Directive } from "./directive.js";
import { readObject } from "./entries.js";

export const classEnable: Directive = {
  name: "data-class-enable",
  lower: (attribute, parts, context) => void parts.classes.push(readObject(attribute, context)),
};
