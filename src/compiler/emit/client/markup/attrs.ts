import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import { at } from "../../../js/notes.js";
import { camelCase } from "../../../js/words.js";
import { hasCode } from "../../../lower/nodes.js";
import type { Attrs, Member, Slot, Step } from "../../../lower/tree.js";
import { printBody, printChildren } from "./children.js";
import { temporary, type Context } from "./context.js";
import { lift } from "./memo.js";

/** Whether the attrs are one object literal, with nothing done to it afterwards. */
export const isLiteral = ({ steps }: Attrs): boolean =>
  steps.every((step) => step.type === "Add" || (step.type === "Slots" && !holdCode(step.slots)));

const holdCode = (slots: readonly Slot[]): boolean =>
  slots.some((slot) => !slot.parameters && slot.children.some(hasCode));

export function printMember(member: Member, context: Context): b.Member {
  if (member.type === "Spread") return b.spread(member.value);
  const { key, handler, span } = member;
  const { types } = context;
  let { value } = member;
  if (types && handler) value = types.handler(value, handler);
  else if (types && key === "key") value = types.key(value);
  const hint = key.toLowerCase() === "class" ? "className" : camelCase(key.toLowerCase(), "value");
  return at(span, b.property(key, context.builder ? lift(value, context, hint, true) : value));
}

/** `check` gets the object literal that the attrs start as. */
export function printAttrs(
  attrs: Attrs,
  context: Context,
  check = (literal: t.Expression): t.Expression => literal,
): t.Expression {
  if (context.builder && attrs.steps.length > 0) {
    const outer = { ...context, builder: undefined };
    const value =
      (context.builder.isView && printRest(attrs, outer)) ||
      context.names.call("givenAttrs", printAttrs(attrs, outer));
    return b.call(b.member(lift(value, context, "attrs", true), "get"));
  }
  const literal = b.object(attrs.members.map((member) => printMember(member, context)));
  let result = attrs.members.length > 0 ? check(literal) : literal;
  for (const step of attrs.steps) result = printStep(step, result, context);
  return result;
}

/** The attrs of an HTML element whose only `&attributes` is `$rest`, which then need not be made. */
function printRest({ members, steps }: Attrs, context: Context): t.Expression | undefined {
  const { names, ownAttrs } = context;
  const [merge, spread, other] = steps;
  if (merge?.type !== "Merge" || spread?.type !== "Apply" || other) return undefined;
  const [source, second] = merge.sources;
  const isRest = source?.type === "Identifier" && source.name === names.find("$rest");
  if (!ownAttrs || !isRest || second || spread.helper !== "spread" || spread.after?.length)
    return undefined;
  const own = members.length > 0 ? [b.object(members.map((one) => printMember(one, context)))] : [];
  const used = b.array(ownAttrs.map(b.string));
  names.forget("$rest");
  return names.call("restAttrs", names.get("$vnode"), ...(spread.before ?? []), used, ...own);
}

const isEmpty = (attrs: t.Expression): boolean =>
  attrs.type === "ObjectExpression" && attrs.properties.length === 0;

const extended = (attrs: t.Expression, members: b.Member[]): t.Expression =>
  b.object([
    ...(attrs.type === "ObjectExpression" ? attrs.properties : [b.spread(attrs)]),
    ...members,
  ]);

function printStep(step: Step, attrs: t.Expression, context: Context): t.Expression {
  const { names } = context;
  switch (step.type) {
    case "Apply": {
      const call = names.call(step.helper, ...(step.before ?? []), attrs, ...(step.after ?? []));
      return at(step.span, context.types?.step(call, step.helper) ?? call);
    }
    case "Merge":
      return names.call("merge", ...(isEmpty(attrs) ? [] : [attrs]), ...step.sources);
    case "Add": {
      const members = step.members.map((member) => printMember(member, context));
      return extended(attrs, members);
    }
    case "Slots":
      return printSlots(step.slots, attrs, context);
  }
}

function printSlots(slots: readonly Slot[], attrs: t.Expression, context: Context): t.Expression {
  const hasStatements = holdCode(slots);
  const before =
    hasStatements && !isEmpty(attrs) ? temporary(context, "const", "attrs", attrs) : attrs;
  // A fragment is a vnode, so `= slot` places it whatever it holds.
  const fragment = (children: t.Expression[]): t.Expression =>
    b.call(b.member(context.names.mithril(), "fragment"), b.object([]), b.array(children));
  const members = slots.map(({ name, parameters, children, span }) => {
    if (parameters) {
      const body = printBody(children, context, undefined, fragment);
      return at(span, b.property(name, b.arrow(parameters, body)));
    }
    const value = fragment(printChildren(children, context));
    const settled = hasStatements ? temporary(context, "const", "slot", value) : value;
    return at(span, b.property(name, settled));
  });
  return extended(before, members);
}
