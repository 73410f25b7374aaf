import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { at, marks } from "../../js/marks.js";
import { isCall, isMember } from "../../js/walk.js";

export type Member = t.MemberExpression | t.OptionalMemberExpression;

/** `x!`, `x as T` and their kin. */
export const isTypeWrapper = (node: t.Node): node is t.TSAsExpression =>
  /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(node.type);

/** The path of `path()`. */
export function calledPath(node: t.Node): t.Identifier | Member | undefined {
  if (!isCall(node) || node.arguments.length > 0 || node.typeParameters) return undefined;
  return node.callee.type === "Identifier" || isMember(node.callee) ? node.callee : undefined;
}

export const keyIn = ({ computed, property }: Member): t.Expression =>
  computed
    ? (property as t.Expression)
    : at(marks(property).span, b.string((property as t.Identifier).name));

/** The text of a path of names, such as `team.members`. */
export function spelling(node: t.Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  const owner = isMember(node) && !node.computed && spelling(node.object);
  return owner ? `${owner}.${spelling(node.property)}` : undefined;
}
