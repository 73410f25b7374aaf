import type * as t from "@babel/types";
import { isEventName, spellsBooleans } from "../../../html/names.js";
import type { Attribute } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { isBoolean } from "../../js/values.js";
import { helper, type Context } from "../context.js";
import type { Parts } from "../parts.js";
import { setAttribute, type Directive } from "./directive.js";
import { entriesOf, parseObject } from "./entries.js";
import { handOver, read } from "./reading.js";

/** With `truthyOnly`, an attribute whose value is falsy is left out. */
export function setAttributes(
  attribute: Attribute,
  parts: Parts,
  context: Context,
  truthyOnly: boolean,
): void {
  const object = parseObject(attribute);
  const entries = entriesOf(object);
  if (!entries) {
    const mode = b.string(truthyOnly ? "truthy" : "attrs");
    const source = object.type === "ObjectExpression" ? handOver : read;
    return void parts.spreads.push(helper(context, "readAll", source(object, context), mode));
  }
  for (const [name, written] of entries) {
    // A handler is a function that must not be called now.
    let value: t.Expression = (isEventName(name) ? handOver : read)(written, context);
    if (truthyOnly && (!isBoolean(value) || spellsBooleans(name))) {
      value = b.logical(value, "||", b.none());
    }
    setAttribute(parts, name, value, attribute);
  }
}

export const attr: Directive = {
  name: "data-attr",
  lower: (attribute, parts, context) => setAttributes(attribute, parts, context, false),
};
