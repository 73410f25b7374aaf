// A conditional takes one place among its siblings, and no two of its branches share a DOM node.
import type * as t from "@babel/types";
import type { If } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { at, roleOf, withRole } from "../js/marks.js";
import { childList, lowerChildren } from "./children.js";
import { helper, type Context } from "./context.js";

const MOST_HOLES_WRITTEN = 3;

/** What Mithril compares to decide whether a DOM node can be kept, if that is known now. */
const tagOf = (child: t.Expression): string | undefined =>
  child.type === "StringLiteral" ? "#" : roleOf(child, "element")?.tag;

export function lowerIf(node: If, context: Context): t.Expression {
  const lists = node.branches.map((branch) => lowerChildren(branch.children, context));
  const filled = lists.filter((list) => list.length > 0);
  const tags = filled.map((list) => tagOf(list[0]!));
  const areDistinct =
    filled.every((list) => list.length === 1) &&
    (filled.length < 2 || (!tags.includes(undefined) && new Set(tags).size === tags.length));

  // Otherwise each branch has places of its own in one list. The list itself stays, so that the
  // elements that leave it get their `onbeforeremove`.
  const nothing = (): t.Expression =>
    areDistinct && !roleOf(filled[0]?.[0], "lone-key") ? b.nil() : childList([]);
  let offset = 0;
  const values = lists.map((list): t.Expression => {
    if (areDistinct) return list[0] ?? nothing();
    const holes = list.length > 0 ? offset : 0;
    offset += list.length;
    return holes > MOST_HOLES_WRITTEN
      ? helper(context, "shifted", b.number(holes), childList(list))
      : childList([...Array.from({ length: holes }, b.nil), ...list]);
  });

  return node.branches.reduceRight<t.Expression>((alternate, { test }, index) => {
    if (!test) return values[index]!;
    const choice = b.conditional(test, values[index]!, alternate);
    return at(node.span, withRole({ kind: "branch" }, choice));
  }, nothing());
}
