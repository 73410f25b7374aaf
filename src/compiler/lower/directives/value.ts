// `data-value` and `data-html`.
import { takesValue } from "../../analyze/directives/syntax.js";
import type { Reader } from "../../analyze/directives/tree.js";
import { isString } from "../../js/values.js";
import type { Context } from "../context.js";
import type { Parts } from "../parts.js";
import { setAttribute, tagOf } from "./attr.js";
import { read } from "./reading.js";

export function lowerValue(directive: Reader, parts: Parts, context: Context): void {
  const { name, span } = directive;
  const tag = tagOf(parts);
  const value = read(directive.value, context);
  if (!takesValue(tag) || name.toLowerCase() === "data-bind") {
    const format = /^(script|style|title)$/.test(tag) ? "string" : "text";
    parts.children = [{ type: "Value", value, format, span }];
    return;
  }
  // With no value at all, a field would keep what was typed into it.
  const isEnough = /progress|meter/.test(tag) || isString(value);
  setAttribute(parts, "value", isEnough ? value : context.names.call("orEmpty", value), span);
}

export function lowerHtml({ value, span }: Reader, parts: Parts, context: Context): void {
  parts.children = [{ type: "Value", value: read(value, context), format: "html", span }];
}
