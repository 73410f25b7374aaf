import type { Attribute } from "../../analyze/tree.js";

import { isString } from "../../js/values.js";
import { helper, type Context } from "../context.js";
import type { Parts } from "../parts.js";
import { isLoneLiteral, setAttribute, setContent, tagOf, type Directive } from "./directive.js";
import { valueOf } from "./reading.js";

export function showAsText(attribute: Attribute, parts: Parts, context: Context): void {
  const { span } = attribute;
  const format = /^(script|style|title)$/.test(tagOf(parts) ?? "") ? "string" : "text";
  setContent(
    parts,
    [{ type: "Value", value: valueOf(attribute, context), format, span }],
    attribute,
  );
}

export const value: Directive = {
  name: "data-value",
  isPlain: (text) => text === "" || isLoneLiteral(text),
  lower(attribute, parts, context) {
    const tag = tagOf(parts) ?? "";
    if (!/^(input|textarea|select|progress|meter)$/.test(tag)) {
      return showAsText(attribute, parts, context);
    }
    if (tag === "textarea") setContent(parts, [], attribute);
    const shown = valueOf(attribute, context);
    // With no value at all, a field would keep what was typed into it.
    const isEnough = /progress|meter/.test(tag) || isString(shown);
    setAttribute(parts, "value", isEnough ? shown : helper(context, "orEmpty", shown), attribute);
  },
};
