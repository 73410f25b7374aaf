// `data-value` and `data-html`.
import { isBindingName } from "../../analyze/directives/binding.js";
import { takesValue } from "../../analyze/directives/syntax.js";
import type { Reader } from "../../analyze/directives/tree.js";
import { constantOf, isString } from "../../js/values.js";
import type { Context } from "../context.js";
import { lowerCode } from "../javascript.js";
import { apply } from "../nodes.js";
import type { Parts } from "../parts.js";
import { dropAttribute, setAttribute, tagOf } from "./attr.js";
import { read } from "./reading.js";

export function lowerValue(directive: Reader, parts: Parts, context: Context): void {
  const { name, span } = directive;
  const tag = tagOf(parts);
  const value = read(directive.value, context);
  if (!takesValue(tag) || isBindingName(name)) {
    const format = /^(script|style|title)$/.test(tag) ? "string" : "text";
    parts.children = [{ type: "Value", value, format, span }];
    return;
  }
  const multiple = parts.attributes.find((one) => one.name.toLowerCase() === "multiple");
  if (tag === "select" && multiple && constantOf(multiple.value)?.value !== false) {
    dropAttribute(parts, "value");
    return void parts.steps.push(apply("selectOptions", lowerCode(value, context)));
  }
  // With no value at all, a field would keep what was typed into it. So it would with a
  // constant, which as an attribute is only the starting state.
  const isEnough = /progress|meter/.test(tag) || (isString(value) && !constantOf(value));
  setAttribute(parts, "value", isEnough ? value : context.names.call("orEmpty", value), span);
}

export function lowerHtml({ value, span }: Reader, parts: Parts, context: Context): void {
  parts.children = [{ type: "Value", value: read(value, context), format: "html", span }];
}
