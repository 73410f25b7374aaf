import { isLoneLiteral, setContent, type Directive } from "./directive.js";
import { valueOf } from "./reading.js";

export const html: Directive = {
  name: "data-html",
  isPlain: isLoneLiteral,
  lower(attribute, parts, context) {
    const value = valueOf(attribute, context);
    setContent(parts, [{ type: "Value", value, format: "html", span: attribute.span }], attribute);
  },
};
