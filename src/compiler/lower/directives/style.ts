import type { Directive } from "./directive.js";
import { readObject } from "./entries.js";

export const style: Directive = {
  name: "data-style",
  lower: (attribute, parts, context) => void parts.styles.push(readObject(attribute, context)),
};
