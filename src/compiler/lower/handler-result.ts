// Mithril cancels an event whose handler returns `false`, which `() => open = false` does by accident.
import type * as t from "@babel/types";
import { bindingOf } from "../analyze/scope/index.js";
import type { Attribute, Tag } from "../analyze/tree.js";
import { constantOf, isBoolean, outcomesOf, stringOf } from "../js/values.js";
import { withoutTypes } from "../js/walk.js";
import type { Context } from "./context.js";

/** On any element, cancelling one of these stops typing, focusing or scrolling. */
const NEEDS_DEFAULT =
  /^on(key(down|press|up)|beforeinput|paste|(mouse|pointer)down|touchstart|wheel)$/;

function clickHasDefault(node: Tag): boolean {
  // The only component that is asked about is `Link`.
  if (node.type === "Component") return true;
  const valueOf = (wanted: string): t.Expression | undefined =>
    node.attributes.findLast(({ name }) => name.toLowerCase() === wanted)?.value;
  const type = stringOf(valueOf("type"))?.toLowerCase();
  if (node.tag === "input") return type !== "button";
  if (node.tag === "button") return type === "reset" || type === "submit";
  if (node.tag !== "a") return node.tag === "label" || node.tag === "summary";
  const href = valueOf("href");
  return !!href && (!constantOf(href) || !/^(#!?$|$|javascript:)/i.test(stringOf(href) ?? ""));
}

/** The expressions in which `written` may end. */
function endsOf(written: t.Expression): t.Expression[] {
  const node = withoutTypes(written);
  if (node.type === "SequenceExpression") return node.expressions.slice(-1).flatMap(endsOf);
  if (node.type === "ConditionalExpression")
    return [node.consequent, node.alternate].flatMap(endsOf);
  return node.type === "LogicalExpression" ? endsOf(node.right) : [node];
}

const isAssignment = (node: t.Node): node is t.AssignmentExpression =>
  node.type === "AssignmentExpression";

function isBooleanThatMayFail(written: t.Expression): boolean {
  const node = withoutTypes(written);
  if (isAssignment(node)) return isBooleanThatMayFail(node.right);
  return isBoolean(node) && constantOf(node)?.value !== true;
}

/** It ends in an assignment, and either that or the test before it evidently may give `false`. */
function givesFalseByAccident(written: t.Expression): boolean {
  const node = withoutTypes(written);
  const assignments = endsOf(node).filter(isAssignment);
  const isTested =
    node.type === "LogicalExpression" &&
    node.operator === "&&" &&
    endsOf(node.left).some(isBooleanThatMayFail);
  return assignments.some((one) => isTested || isBooleanThatMayFail(one));
}

function cancels(handler: t.Expression, { scopes }: Context): boolean {
  const binding = bindingOf(handler, scopes);
  const arrow = binding && !binding.isReassigned ? binding.init : handler;
  // An async arrow gives a promise, and a result whose type is declared is meant.
  if (arrow?.type !== "ArrowFunctionExpression" || arrow.async || arrow.returnType) return false;
  return arrow.body.type !== "BlockStatement" && givesFalseByAccident(arrow.body);
}

export function warnOfCancelling(attribute: Attribute, node: Tag, context: Context): void {
  const { name, value, span } = attribute;
  if (name !== "onclick" && !NEEDS_DEFAULT.test(name)) return;
  // A component may have its own use for a callback's result.
  const kind = node.type === "Component" && context.scopes.references.get(node.tag)?.referent.kind;
  if (node.type === "Component" && kind !== "link") return;
  if (name === "onclick" && !clickHasDefault(node)) return;
  if (outcomesOf(withoutTypes(value)).some((one) => cancels(withoutTypes(one), context))) {
    context.report.warn("handler-returns-false", span, { event: name.slice("on".length) });
  }
}
