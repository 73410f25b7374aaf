// TypeScript narrows types under `if` by itself, but forgets what it knew of `user.address` inside a
// function. So a handler or callback starts by repeating the tests that lead to it:
//
//   if ($root.user) { () => { if (!$root.user) throw 0; return $root.user.name; } }
import type * as t from "@babel/types";
import type { Reference } from "../../analyze/scope/reference.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { contains } from "../../js/walk.js";
import type { Context } from "./context.js";

/** A test whose outcome is known. */
export interface Condition {
  /** As it is printed. */
  readonly test: t.Expression;
  readonly holds: boolean;
  readonly references: readonly Reference[];
}

function referencesIn(nodes: readonly t.Node[], { checking }: Context): Reference[] {
  const found: Reference[] = [];
  for (const node of nodes) {
    contains(node, (inner) => {
      const reference = checking.scopes.references.get(inner);
      if (reference) found.push(reference);
      return false;
    });
  }
  return found;
}

/** The context in which a test has this outcome. `written` is the user's code in it. */
export function assuming(
  test: t.Expression,
  holds: boolean,
  written: readonly t.Node[],
  context: Context,
): Context {
  // `script(setup)` is TypeScript, and gets no more narrowing than any other script.
  if (!context.inView) return context;
  const condition = { test, holds, references: referencesIn(written, context) };
  return { ...context, conditions: [...context.conditions, condition] };
}

/** Whether two uses may be of one value. Any name but a variable may be reached through `$root`. */
const mayBeSame = ({ referent: a }: Reference, { referent: b }: Reference): boolean =>
  a.kind === "variable" && b.kind === "variable"
    ? a.binding === b.binding
    : a.kind !== "variable" && b.kind !== "variable";

function guardsFor(uses: readonly Reference[], { checking, conditions }: Context): t.Statement[] {
  return conditions.flatMap(({ test, holds, references }) => {
    const use = uses.find((one) => references.some((tested) => mayBeSame(one, tested)));
    // A name in the test may be hidden here, as by a parameter.
    const isHidden = ({ node, referent }: Reference): boolean =>
      referent.kind === "variable" &&
      (use?.scope.lookUp(node.name) ?? referent.binding) !== referent.binding;
    if (!use || references.some(isHidden)) return [];
    const leave: t.Statement = { type: "ThrowStatement", argument: b.number(0) };
    return checking.treat("repeat", b.ifThen(holds ? b.not(test) : test, leave));
  });
}

/** Starts a function with the tests that matter to it. `uses` are the names in it. */
export function addGuards(node: t.Function, uses: readonly Reference[], context: Context): void {
  const guards = guardsFor(uses, context);
  if (guards.length === 0) return;
  const { body } = node;
  const own = body.type === "BlockStatement" ? body.body : [at(spanOf(body), b.returns(body))];
  node.body = at(spanOf(body), b.block([...guards, ...own]));
  if (node.type === "ArrowFunctionExpression") node.expression = false;
}

/** Whether control never passes the end of a statement. */
export function leaves(node: t.Statement | undefined): boolean {
  if (node?.type === "BlockStatement") return leaves(node.body.at(-1));
  return /^(Return|Throw|Continue|Break)Statement$/.test(node?.type ?? "");
}
