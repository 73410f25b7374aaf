// A directive reads a path that ends at a function by calling it. For checking, each such path goes
// through `readPath`, whose type is what the read gives.
import type * as t from "@babel/types";
import { pathReadBy, type Mode } from "../../analyze/directives/reading.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { isPath } from "../../js/values.js";
import { copyOf, expression } from "./code.js";
import { assuming } from "./conditions.js";
import type { Context } from "./context.js";

/** The read of a path, or `undefined` for any other node. */
export function readPath(node: t.Node, mode: Mode, context: Context): t.Expression | undefined {
  const { checking } = context;
  const path = pathReadBy(node, mode);
  if (!path) return undefined;
  const referent = checking.scopes.references.get(path)?.referent;
  const isGlobal = path.type === "Identifier" && (!referent || referent.kind === "global");
  if (isGlobal && path === node) return undefined;
  return at(spanOf(node), checking.call("readPath", copyOf(path, context, "hand") as t.Expression));
}

const NARROWING = /^([!=]==?|in|instanceof)$/;

/** The path that a comparison or a test for truth is about. */
function subjectOf(test: t.Node): t.Expression | undefined {
  if (test.type === "UnaryExpression" && test.operator === "typeof")
    return subjectOf(test.argument);
  if (test.type === "BinaryExpression" && NARROWING.test(test.operator)) {
    return subjectOf(test.left) ?? subjectOf(test.right);
  }
  return isPath(test) ? (test as t.Expression) : undefined;
}

/**
 * A test in a directive. TypeScript does not narrow through a call, so the test is printed twice:
 * `(use(readPath(shape.kind) === "circle"), shape.kind === "circle")`. The first is checked, and the
 * second narrows.
 *
 * The second would narrow a stream to `never`. Where markup depends on an outcome, pass it as
 * `wanted`, and a stream counts as having it.
 */
export function readTest(test: t.Expression, context: Context, wanted?: boolean): t.Expression {
  if (test.type === "UnaryExpression" && test.operator === "!") {
    return {
      ...test,
      argument: readTest(test.argument, context, wanted === undefined ? wanted : !wanted),
    };
  }
  if (test.type === "LogicalExpression" && test.operator !== "??") {
    const left = readTest(test.left, context, wanted);
    const known = assuming(left, test.operator === "&&", [test.left], context);
    return { ...test, left, right: readTest(test.right, known, wanted) };
  }
  const { checking } = context;
  const checked = expression(test, context, "read");
  const subject = subjectOf(test);
  if (!subject) return checked;
  const narrowing = b.sequence(
    checking.call("use", checked),
    checking.repeat(expression(test, context)),
  );
  if (wanted === undefined) return narrowing;
  const kind: t.Expression = { ...b.not(expression(subject, context)), operator: "typeof" };
  const isStream = checking.repeat(b.binary(kind, "===", b.string("function")));
  return wanted
    ? b.logical(isStream, "||", narrowing)
    : b.logical(b.not(isStream), "&&", narrowing);
}
