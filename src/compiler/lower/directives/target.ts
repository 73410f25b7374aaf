// What a binding writes to, as the last arguments of its helper: an owner, a key and the view.
import type * as t from "@babel/types";
import type { Attribute } from "../../analyze/tree.js";
import { fail } from "../../../diagnostics/diagnostic.js";
import * as b from "../../js/build.js";
import { copy } from "../../js/copy.js";
import { at, marks, type Meaning } from "../../js/marks.js";
import type { Helper } from "../../js/names.js";
import { constantOf, isBoolean, isString } from "../../js/values.js";
import { morph } from "../../js/walk.js";
import { ask, drawName, helper, type Context } from "../context.js";
import { checkedOwner } from "../dev.js";
import type { Parts } from "../parts.js";
import { calledPath, isTypeWrapper, keyIn } from "./paths.js";
import { handOver, read } from "./reading.js";

type Argument = t.Expression | t.SpreadElement;

function pathIn(node: t.Expression): t.Expression {
  if (isTypeWrapper(node)) return pathIn(node.expression);
  return calledPath(node) ?? node;
}

export const isTarget = (node: t.Expression): boolean =>
  /^(Identifier|MemberExpression)$/.test(pathIn(node).type) && !constantOf(pathIn(node));

/** A value that is no place, but can be changed all the same: a stream, or a list. */
export const held = (value: t.Expression, name: string, context: Context): Argument[] => [
  helper(context, "holder", value, b.string(name)),
  b.string("held"),
  drawName(context, "$vnode"),
];

function ownerIn(member: t.MemberExpression, context: Context): t.Expression {
  const { object } = member;
  if (object.type !== "Identifier" || member.computed) return handOver(object, context);
  // `$root.name` counts as a use of the field only if it is still a member when names are resolved.
  ask(object, { answer: (meaning) => (morph(member, meaning!.value), b.nil()) });
  return member;
}

/** Wraps the tag's attrs in a binding helper. */
export function bindTo(
  binder: Helper,
  written: t.Expression,
  { name: directive, span: fallback }: Attribute,
  parts: Parts,
  context: Context,
): void {
  const path = pathIn(written);
  const span = marks(path).span ?? fallback;
  const view = drawName(context, "$vnode");
  if (!isTarget(written)) {
    const code = path.type === "OptionalMemberExpression" ? "optional-target" : "unwritable-target";
    fail(code, span, { name: directive });
  }
  parts.wrappers.push((attrs) => {
    if (path.type !== "Identifier") {
      const member = path as t.MemberExpression;
      const key = member.computed ? read(keyIn(member), context) : keyIn(member);
      const owner = checkedOwner(ownerIn(member, context), member, context);
      return at(span, helper(context, binder, attrs, owner, key, view));
    }
    const { name } = path;
    const call = at(span, helper(context, binder, attrs));
    const answer = (meaning: Meaning | undefined): t.Expression => {
      const refuse = (why: string): never => fail("unwritable-name", span, { name, why });
      const isCalled = path !== written && !isTypeWrapper(written);
      const [first, ...rest] = argumentsFor(meaning!, name, isCalled, refuse, context);
      call.arguments.push(...rest.map((argument) => at(span, argument)));
      return first as t.Expression;
    };
    call.arguments.push(ask(path, { writes: true, answer }));
    return call;
  });
}

function argumentsFor(
  meaning: Meaning,
  name: string,
  isCalled: boolean,
  refuse: (why: string) => never,
  context: Context,
): Argument[] {
  const view = drawName(context, "$vnode");
  if (meaning.kind === "data") return [meaning.owner, b.string(name), view];
  if (meaning.kind === "item") {
    if (!meaning.row.temporaryList) {
      const { list, index } = meaning.slot();
      return [helper(context, "places", list), index, view];
    }
    if (isCalled) return held(meaning.value, name, context);
    refuse("its list is made anew on each draw (to show part of a list, use `data-filter`)");
  }
  if (meaning.kind !== "variable") return refuse("it is not the template's to change");
  const { declared, inSetup, init, value } = meaning;
  if (meaning.isIndex) refuse("it is a loop's index");
  if (inSetup && (declared === "let" || declared === "var")) {
    const next = context.names.create("next");
    const assign = b.assign(copy(value) as t.Identifier, context.names.id(next));
    const accessors = [b.arrow([], value), b.arrow([context.names.id(next)], assign)];
    return [b.spread(helper(context, "variable", view, b.string(name), ...accessors))];
  }
  if (init && (constantOf(init) || isString(init) || isBoolean(init))) {
    refuse(inSetup ? "it is a `const`" : "it is a variable of one draw");
  }
  return held(value, name, context);
}
