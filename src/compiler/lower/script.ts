// The user's statements, with markup among them. Each run of markup has a fixed place in the list
// of children, whether it is reached or not, and each loop has a list of its own.
import type * as t from "@babel/types";
import { isBlockCall } from "../analyze/code.js";
import { holdsMarkup, markupOf } from "../analyze/markup.js";
import type { Script } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { at, marks, withRole } from "../js/marks.js";
import type { Name } from "../js/names.js";
import { contains, eachChild, isCall, isFunction, isLoop } from "../js/walk.js";
import { lowerChildren, settle } from "./children.js";
import { declareTemporary, helper, type Context } from "./context.js";
import { jumpsWithin, lowerJump } from "./jumps.js";
import { RowPlaces, VariablePlaces, type Places } from "./places.js";

export function lowerScript(script: Script, context: Context, children: t.Expression[]): void {
  const places = new VariablePlaces(context, children);
  let settled = 0;
  for (const statement of script.statements) {
    const run = markupOf(statement);
    if (run) {
      lowerChildren(run, context, children);
    } else {
      settled = settle(children, settled, context);
      lowerStatement(statement, context, places);
    }
  }
}

function lowerList(statements: t.Statement[], outer: Context, places: Places): t.Statement[] {
  const context = { ...outer, out: [] };
  for (const statement of statements) {
    const run = markupOf(statement);
    if (run) places.fill(lowerChildren(run, context), context);
    else lowerStatement(statement, context, places);
  }
  return context.out;
}

function lowerStatement(statement: t.Statement, context: Context, places: Places): void {
  const { names, out, lowering } = context;
  const { hasLooseMarkup, hasKeys } = lowering.template.facts;
  const lists: Name[] = [];
  const newList = (): Name => lists[lists.push(places.list(context)) - 1]!;

  // What the functions that this statement calls will draw.
  let called: Name | undefined;
  const listOfCalls = (): Name => {
    if (!called) {
      called = newList();
      const redirect = b.assign(names.id(lowering.output), names.id(called));
      if (hasLooseMarkup) out.push(b.statement(redirect));
    }
    return called;
  };

  const visit = (node: t.Node, around: Context): t.Node => {
    const inner = { ...around, jumps: jumpsWithin(node, around.jumps) };
    if ((isLoop(node) || isFunction(node)) && holdsMarkup(node.body)) {
      eachChild(node, (child, key) => (key === "body" ? child : visit(child, inner)));
      const list = isLoop(node) ? newList() : hasLooseMarkup ? lowering.output : listOfCalls();
      node.body = lowerRepeated(node.body as t.Statement, list, inner);
      return withRole({ kind: "repeats" }, node);
    }
    if (node.type === "BlockStatement" && holdsMarkup(node)) {
      node.body = lowerList(node.body, inner, places);
    } else if (node.type === "SwitchCase" && holdsMarkup(node)) {
      node.consequent = lowerList(node.consequent, inner, places);
    } else {
      if (hasLooseMarkup && isCall(node)) listOfCalls();
      eachChild(node, (child) => visit(child, inner));
    }
    if (context.mixin && isBlockCall(node)) {
      return b.call(b.member(names.id(lowering.output), "push"), node as t.Expression);
    }
    return lowerJump(node, around) ?? node;
  };

  const result = visit(statement, context) as t.Statement;
  out.push(result);
  if (!hasKeys) return;
  for (const list of lists) out.push(b.statement(helper(context, "keyed", names.id(list))));
}

const leavesEarly = (node: t.Node): boolean =>
  node.type === "ContinueStatement" || node.type === "ReturnStatement";

/** The body of a loop or function, which adds one row to `list` each time it runs. */
function lowerRepeated(body: t.Statement, list: Name, context: Context): t.BlockStatement {
  const { names, lowering } = context;
  const statements = body.type === "BlockStatement" ? body.body : [body];
  const mayLeave = contains(body, leavesEarly);
  const places = new RowPlaces(names);
  let lowered = lowerList(statements, context, places);
  const push = (row: t.Expression): t.Statement =>
    b.statement(b.call(b.member(names.id(list), "push"), row));

  // The statements of a function that may be called from anywhere change which list is the output.
  const only =
    mayLeave || list === lowering.output
      ? -1
      : lowered.indexOf(places.only?.statement as t.Statement);
  if (only >= 0) {
    lowered[only] = push(places.only!.children);
  } else {
    if (list === lowering.output) lowered = restoringOutput(lowered, context);
    const row = declareTemporary("const", names.id(places.row), "list", b.array([]));
    lowered.unshift(row, push(names.id(places.row)));
  }
  return at(marks(body).span, b.block(lowered));
}

/** The function's own statements redirect the output, and its caller may go on to call it again. */
function restoringOutput(statements: t.Statement[], { names, lowering }: Context): t.Statement[] {
  const outer = names.create("outer");
  const restore = b.statement(b.assign(names.id(lowering.output), names.id(outer)));
  return [
    b.declare("const", names.id(outer), names.id(lowering.output)),
    { type: "TryStatement", block: b.block(statements), finalizer: b.block([restore]) },
  ];
}
