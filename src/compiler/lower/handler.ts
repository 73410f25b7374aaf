// `on*` takes a function. Only a string that the template itself spells out is an inline handler.
import type * as t from "@babel/types";
import { bindingOf, isMixinVariable } from "../analyze/scope/index.js";
import type { Attribute, Element } from "../analyze/tree.js";
import { constantOf, isString, mapOutcomes, outcomesOf, stringOf } from "../js/values.js";
import { contains, isCall, isFunction } from "../js/walk.js";
import type { Context } from "./context.js";
import { placeOf } from "./dev.js";
import type { Handler, Prop } from "./tree.js";

const isText = (value: t.Expression): boolean => isString(value) || !!constantOf(value);

/** A variable of the markup that is given strings, and nothing but strings and constants. */
function holdsOwnString(value: t.Expression, { scopes }: Context): boolean {
  const binding = bindingOf(value, scopes);
  const values = binding?.scope.region === "view" ? binding.knownValues() : undefined;
  const outcomes = values?.flatMap(outcomesOf) ?? [];
  return outcomes.some(isString) && outcomes.every(isText);
}

/** `either` is only known during the draw. */
export function handlerKind(
  value: t.Expression,
  context: Context,
): "inline" | "function" | "either" {
  const outcomes = outcomesOf(value);
  if (outcomes.some(isString)) return outcomes.every(isText) ? "inline" : "either";
  if (outcomes.some((one) => holdsOwnString(one, context))) return "either";
  if (!context.mixin || isFunction(value)) return "function";
  // The mixin's caller may have written a string.
  const isHandedOn = (node: t.Node): boolean => isMixinVariable(node, "attributes", context.scopes);
  return contains(value, isHandedOn) ? "either" : "function";
}

/** A call of such a function cannot be meant to make a handler. */
function returnsNothing(node: t.Node | null | undefined): boolean {
  if (!node || !isFunction(node) || node.body.type !== "BlockStatement") return false;
  const returnsValue = (inner: t.Node): boolean =>
    inner.type === "ReturnStatement" && !!inner.argument;
  return node.async || !contains(node.body, returnsValue, (inner) => !isFunction(inner));
}

export function warnOfHandler({ name, value, span }: Attribute, context: Context): void {
  const { report, scopes } = context;
  const first = /^\s*(?:return )?([\w$]+)/.exec(stringOf(value) ?? "")?.[1];
  if (first && scopes.instance.bindings.has(first)) {
    report.warn("handler-in-quotes", span, { name, own: first });
  }
  const callee = isCall(value) ? bindingOf(value.callee, scopes) : undefined;
  if (callee?.scope === scopes.instance && !callee.isReassigned && returnsNothing(callee.init)) {
    report.warn("handler-called-now", span, { name, what: "call", example: `${callee.name}()` });
  }
  if (outcomesOf(value).some((one) => isString(one) && !constantOf(one))) {
    report.warn("handler-from-variables", span, { name });
  }
  if (value.type === "AssignmentExpression" || value.type === "UpdateExpression") {
    report.warn("handler-called-now", span, { name, what: "assignment", example: "count++" });
  }
}

/** Marks the strings among a handler's values as the template's own. */
export const markInline = (value: t.Expression, context: Context): t.Expression =>
  mapOutcomes(value, (one) =>
    isString(one) || holdsOwnString(one, context) ? context.names.call("inline", one) : one,
  );

export const handlerOn = (name: string, element: Element | undefined): Handler => ({
  name,
  element: element && (element.svg ? `svg:${element.tag}` : element.tag),
});

export function handlerProp(
  { name, value, span }: Attribute,
  element: Element | undefined,
  { settings, names }: Context,
): Prop {
  const isChecked = settings.dev && element && !isFunction(value);
  const checked = isChecked ? names.call("checkHandler", value, placeOf(span)) : value;
  return { type: "Prop", key: name, value: checked, span, handler: handlerOn(name, element) };
}
