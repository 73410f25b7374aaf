// Calls of the run-time checks that the `dev` option adds.
import type * as t from "@babel/types";
import { lineAndColumn, type Span } from "../../diagnostics/span.js";
import * as b from "../js/build.js";
import { spanOf } from "../js/notes.js";
import type { MemberAccess } from "../js/walk.js";
import type { Context } from "./context.js";

/** The file and line that a run-time warning names. */
export const placeOf = (span: Span | undefined): t.Expression =>
  b.string(span ? `${span.file.path ?? "template"}:${lineAndColumn(span).line}` : "template");

/** `owner`, which is the object of a directive's `member`, checked for being an uncalled stream. */
export function checkedOwner(
  owner: t.Expression,
  member: MemberAccess,
  { settings, names }: Context,
): t.Expression {
  const span = spanOf(member);
  const { computed, property } = member;
  if (!settings.dev || !span || computed || property.type !== "Identifier") return owner;
  return names.call("checkOwner", owner, b.string(property.name), placeOf(span));
}
