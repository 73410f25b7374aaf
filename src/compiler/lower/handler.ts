// `on*` takes a function. Only a string that the template itself spells out is an inline handler.
import type * as t from "@babel/types";
import type { Attribute } from "../analyze/tree.js";
import { withRole, type Meaning } from "../js/marks.js";
import { constantOf, isString, mapOutcomes, outcomesOf, stringOf } from "../js/values.js";
import { contains, isCall, isFunction } from "../js/walk.js";
import { ask, helper, type Context } from "./context.js";
import { placeOf } from "./dev.js";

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

/** What the top of `script(setup)` gives a name: a function, a first value, or `null`. */
function declaredInSetup(
  name: string | undefined,
  { lowering }: Context,
): t.Node | null | undefined {
  for (const node of lowering.template.setup?.instance ?? []) {
    if (node.type === "FunctionDeclaration" && node.id?.name === name) return node;
    for (const { id, init } of node.type === "VariableDeclaration" ? node.declarations : []) {
      if (id.type === "Identifier" && id.name === name) return init ?? null;
    }
  }
  return undefined;
}

/** A call of such a function cannot be meant to make a handler. */
function returnsNothing(node: t.Node | null | undefined): boolean {
  if (!node || !isFunction(node) || node.body.type !== "BlockStatement") return false;
  const returnsValue = (inner: t.Node): boolean =>
    inner.type === "ReturnStatement" && !!inner.argument;
  return node.async || !contains(node.body, returnsValue, (inner) => !isFunction(inner));
}

export function checkHandler({ name, value, span }: Attribute, context: Context): void {
  const { report } = context;
  const first = /^\s*(?:return )?([\w$]+)/.exec(stringOf(value) ?? "")?.[1];
  if (first && declaredInSetup(first, context) !== undefined) {
    report.warn("handler-in-quotes", span, { name, own: first });
  }
  const callee =
    isCall(value) && value.callee.type === "Identifier" ? value.callee.name : undefined;
  if (callee && returnsNothing(declaredInSetup(callee, context))) {
    report.warn("handler-called-now", span, { name, what: "call", example: `${callee}()` });
  }
  const outcomes = outcomesOf(value);
  if (outcomes.some((one) => isString(one) && !constantOf(one))) {
    report.warn("handler-from-variables", span, { name });
  }
  if (value.type === "AssignmentExpression" || value.type === "UpdateExpression") {
    report.warn("handler-called-now", span, { name, what: "assignment", example: "count++" });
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
  { name, value, span }: Attribute,
  element: { tag: string; svg: boolean } | undefined,
  context: Context,
): t.Expression {
  const handler = withRole({ kind: "handler", name, tag: element?.tag, svg: element?.svg }, value);
  if (!context.settings.dev || !element || value.type.endsWith("FunctionExpression"))
    return handler;
  return helper(context, "checkHandler", handler, placeOf(span));
}
