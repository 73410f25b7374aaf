// `on*` takes a function. Only a string that the template itself spells out is an inline handler.
import type * as t from "@babel/types";
import type { Attribute } from "../analyze/tree.js";
import { lineAndColumn } from "../diagnostics/place.js";
import * as b from "../js/build.js";
import { withRole, type Meaning } from "../js/marks.js";
import { constantOf, isString, mapOutcomes, outcomesOf } from "../js/values.js";
import { contains } from "../js/walk.js";
import { words } from "../js/words.js";
import { ask, helper, type Context } from "./context.js";

export const HOOKS = words("oninit oncreate onbeforeupdate onupdate onbeforeremove onremove");

/** `either` is only known during the draw. */
export function handlerKind(
  value: t.Expression,
  context: Context,
): "inline" | "function" | "either" {
  const outcomes = outcomesOf(value);
  if (outcomes.some(isString)) {
    return outcomes.every((one) => isString(one) || constantOf(one)) ? "inline" : "either";
  }
  if (outcomes.some((one) => mayHoldString(one, context))) return "either";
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

const mayHoldString = (value: t.Expression, { lowering }: Context): value is t.Identifier =>
  value.type === "Identifier" && lowering.template.facts.stringVariables.has(value.name);

/** Marks the strings among a handler's values as the template's own. */
export function markInline(value: t.Expression, context: Context): t.Expression {
  const answer = (meaning: Meaning | undefined): t.Expression => {
    const values = meaning?.kind === "variable" ? meaning.values : undefined;
    const isOwn = values?.flatMap(outcomesOf).every((one) => isString(one) || constantOf(one));
    return isOwn ? helper(context, "inline", meaning!.value) : meaning!.value;
  };
  return mapOutcomes(value, (one) => {
    if (isString(one)) return helper(context, "inline", one);
    return mayHoldString(one, context) ? ask(one, { answer }) : one;
  });
}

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
