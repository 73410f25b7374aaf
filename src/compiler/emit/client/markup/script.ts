// The user's statements, with markup among them.
import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import { at, spanOf } from "../../../js/notes.js";
import { contains, eachChild, isCall, isFunction, isLoop } from "../../../js/walk.js";
import { isExit, isRun } from "../../../lower/nodes.js";
import type { Exit, Script } from "../../../lower/tree.js";
import { hintFor, printChildren, settle } from "./children.js";
import type { Context, Sequence } from "./context.js";
import { RowPlaces, VariablePlaces, type Places } from "./places.js";

const holdsMarkup = (node: t.Node): boolean => contains(node, isRun);

export function printScript(script: Script, context: Context, children: Sequence): void {
  const places = new VariablePlaces(context, children);
  for (const statement of script.statements) {
    if (isRun(statement)) {
      printChildren(statement.nodes, context, children);
    } else {
      settle(children, context);
      printStatement(statement, { ...context, builder: undefined }, places);
    }
  }
}

function printBlock(statements: t.Statement[], outer: Context, places: Places): t.Statement[] {
  const context = { ...outer, out: [] };
  for (const statement of statements) {
    if (!isRun(statement)) printStatement(statement, context, places);
    else places.fill(printChildren(statement.nodes, context), hintFor(statement.nodes[0]), context);
  }
  return context.out;
}

function printStatement(statement: t.Statement, context: Context, places: Places): void {
  const { names, out, facts } = context;
  const lists: t.Identifier[] = [];
  const newList = (): t.Identifier => {
    const list = places.list(context);
    lists.push(list);
    return list;
  };

  // What the functions that this statement calls will draw.
  let called: t.Identifier | undefined;
  const listOfCalls = (): t.Identifier => {
    if (called) return called;
    called = newList();
    if (facts.hasLooseMarkup) out.push(b.statement(b.assign(names.get("output"), called)));
    return called;
  };

  function visit(node: t.Node): t.Statement | undefined {
    if (isExit(node)) return printExit(node, context);
    if ((isLoop(node) || isFunction(node)) && holdsMarkup(node.body)) {
      eachChild(node, (child, key) => (key === "body" ? undefined : visit(child)));
      const list = isLoop(node) ? newList() : facts.hasLooseMarkup ? undefined : listOfCalls();
      node.body = printRepeated(node.body as t.Statement, list, context);
    } else if (node.type === "BlockStatement" && holdsMarkup(node)) {
      node.body = printBlock(node.body, context, places);
    } else if (node.type === "SwitchCase" && holdsMarkup(node)) {
      node.consequent = printBlock(node.consequent, context, places);
    } else {
      if (facts.hasLooseMarkup && isCall(node)) listOfCalls();
      eachChild(node, visit);
    }
    return undefined;
  }

  const printed = visit(statement) ?? statement;
  out.push(printed);
  for (const list of facts.hasKeys ? lists : []) out.push(b.statement(names.call("keyed", list)));
}

/** A `return` of the children so far. */
function printExit(exit: Exit, { frame, names }: Context): t.Statement {
  const { items } = frame.children;
  frame.exitsEarly ||= items.length > 0;
  const children = items.length > 0 ? (frame.join ?? b.array)([...items]) : b.nil();
  const result = exit.endsLoop ? names.call("last", children) : children;
  return at(spanOf(exit), b.returns(exit.effect ? b.sequence(exit.effect, result) : result));
}

const leavesEarly = (node: t.Node): boolean =>
  node.type === "ContinueStatement" || node.type === "ReturnStatement" || isExit(node);

/**
 * The body of a loop or function, which adds one row to `list` each time it runs. With no list, it is
 * a function that may be called from anywhere, and adds to the output of the moment.
 */
function printRepeated(
  body: t.Statement,
  list: t.Identifier | undefined,
  context: Context,
): t.BlockStatement {
  const { names, types } = context;
  const mayLeave = contains(body, leavesEarly);
  const places = new RowPlaces();
  let printed = printBlock(body.type === "BlockStatement" ? body.body : [body], context, places);
  const push = (row: t.Expression): t.Statement =>
    b.statement(b.call(b.member(list ?? names.get("output"), "push"), row));

  const { only, row } = places;
  if (list && only && !mayLeave && printed.includes(only.statement)) {
    printed[printed.indexOf(only.statement)] = push(only.children);
  } else {
    if (!list) printed = restoringOutput(printed, context);
    row.name = names.fresh("row");
    const declared = b.id(row.name);
    types?.variable(declared, "list");
    printed.unshift(b.declare("const", declared, b.array([])), push(row));
  }
  return at(spanOf(body), b.block(printed));
}

/** The function's own statements redirect the output, and its caller may go on to call it again. */
function restoringOutput(statements: t.Statement[], { names }: Context): t.Statement[] {
  const outer = names.fresh("outer");
  const restore = b.statement(b.assign(names.get("output"), b.id(outer)));
  return [
    b.declare("const", b.id(outer), names.get("output")),
    { type: "TryStatement", block: b.block(statements), finalizer: b.block([restore]) },
  ];
}
