// Calls of the run-time checks that the `dev` option adds.
import type * as t from "@babel/types";
import { lineAndColumn, type Span } from "../../diagnostics/span.js";
import * as b from "../js/build.js";
import { marks } from "../js/marks.js";
import { helper, type Context } from "./context.js";

/** The file and line that a run-time warning names. */
export const placeOf = (span: Span): t.Expression =>
  b.string(`${span.file.path ?? "template"}:${lineAndColumn(span).line}`);

/** `owner`, which is the object of a directive's `member`, checked for being an uncalled stream. */
export function checkedOwner(
  owner: t.Expression,
  member: t.MemberExpression | t.OptionalMemberExpression,
  context: Context,
): t.Expression {
  const { span } = marks(member);
  const { computed, property } = member;
  if (!context.settings.dev || !span || computed || property.type !== "Identifier") return owner;
  return helper(context, "checkOwner", owner, b.string(property.name), placeOf(span));
}
