// TypeScript cannot narrow `date` from a test of `unwrap(date)`. So in its output, a test that guards
// another use of a path also tests the path as it stands, which changes no result: a getter is truthy.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { copy } from "../../js/copy.js";
import { constantOf } from "../../js/values.js";
import { contains, eachChild } from "../../js/walk.js";
import { spelling } from "./paths.js";

/** Adds those tests, and returns their paths, which must not be read. */
export function addGuards(root: t.Expression, unread: ReadonlySet<unknown>): Set<t.Node> {
  const added = new Set<t.Node>();
  const counts = new Map<string | undefined, number>();
  contains(root, (node) => !counts.set(spelling(node), (counts.get(spelling(node)) ?? 0) + 1));
  counts.delete(undefined);
  const recurs = (node: t.Node): boolean =>
    (counts.get(spelling(node)) ?? 0) > 1 && !unread.has(spelling(node));

  function guarded(test: t.Expression): t.Expression {
    if (test.type === "UnaryExpression" && test.operator === "!") {
      return { ...test, argument: guarded(test.argument) };
    }
    if (test.type === "LogicalExpression" && test.operator !== "??") {
      return { ...test, right: guarded(test.right) };
    }
    const isNullTest =
      test.type === "BinaryExpression" &&
      /^[!=]==?$/.test(test.operator) &&
      (constantOf(test.right) ?? { value: 0 }).value == null;
    if (!recurs(isNullTest ? test.left : test)) return test;
    const plain = copy(test);
    added.add(plain);
    return b.logical(plain, isNullTest && test.operator[0] === "=" ? "||" : "&&", test);
  }

  (function visit(node: t.Node): void {
    eachChild(node, visit);
    if (node.type === "ConditionalExpression") node.test = guarded(node.test);
    if (node.type === "LogicalExpression" && node.operator !== "??") node.left = guarded(node.left);
  })(root);
  return added;
}
