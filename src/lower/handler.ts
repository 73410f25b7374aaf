// `on*` takes a function. Only a string that the template itself spells out is an inline handler.
import type * as t from "@babel/types";
import type { Attribute } from "../analyze/tree.js";
import { lineAndColumn } from "../diagnostics/place.js";
import * as b from "../js/build.js";
import { withRole } from "../js/marks.js";
import { constantOf, isString } from "../js/values.js";
import { contains } from "../js/walk.js";
import { words } from "../js/words.js";
import { helper, type Context } from "./context.js";

export const HOOKS = words("oninit oncreate onbeforeupdate onupdate onbeforeremove onremove");

/** Replaces each value that a conditional may give. */
function mapOutcomes(value: t.Expression, map: (one: t.Expression) => t.Expression): t.Expression {
  if (value.type === "ConditionalExpression") {
    value.consequent = mapOutcomes(value.consequent, map);
    value.alternate = mapOutcomes(value.alternate, map);
  } else if (value.type === "LogicalExpression") {
    if (value.operator !== "&&") value.left = mapOutcomes(value.left, map);
    value.right = mapOutcomes(value.right, map);
  } else {
    return map(value);
  }
  return value;
}

function outcomesOf(value: t.Expression): t.Expression[] {
  const outcomes: t.Expression[] = [];
  mapOutcomes(value, (one) => (outcomes.push(one), one));
  return outcomes;
}

/** `either` is only known during the draw. */
export function handlerKind(
  value: t.Expression,
  context: Context,
): "inline" | "function" | "either" {
  const outcomes = outcomesOf(value);
  if (outcomes.some(isString)) {
    return outcomes.every((one) => isString(one) || constantOf(one)) ? "inline" : "either";
  }
  // A mixin's caller may have written the string.
  const isHandedOn = (node: t.Node): boolean =>
    node.type === "Identifier" && node.name === "attributes";
  const isLiteral = value.type.endsWith("FunctionExpression");
  return context.mixin && !isLiteral && contains(value, isHandedOn) ? "either" : "function";
}

export function checkHandler({ name, value, place }: Attribute, { report }: Context): void {
  const outcomes = outcomesOf(value);
  if (outcomes.some((one) => isString(one) && !constantOf(one))) {
    report.warn("handler-from-variables", place, { name });
  }
  if (value.type === "AssignmentExpression" || value.type === "UpdateExpression") {
    report.warn("handler-called-now", place, { name });
  }
}

/** Marks the strings among a handler's values as the template's own. */
export const markInline = (value: t.Expression, context: Context): t.Expression =>
  mapOutcomes(value, (one) => (isString(one) ? helper(context, "inline", one) : one));

export function lowerHandler(
  { name, value, place }: Attribute,
  element: { tag: string; svg: boolean } | undefined,
  context: Context,
): t.Expression {
  const handler = withRole({ kind: "handler", name, tag: element?.tag, svg: element?.svg }, value);
  if (!context.settings.dev || !element || value.type.endsWith("FunctionExpression"))
    return handler;
  const where = `${place.file.path ?? "template"}:${lineAndColumn(place).line}`;
  return helper(context, "checkHandler", handler, b.string(where));
}
