import type * as t from "@babel/types";
import { LONGEST_CHAIN } from "../../../analyze/control.js";
import * as b from "../../../js/build.js";
import { at } from "../../../js/notes.js";
import { isBoolean } from "../../../js/values.js";
import type { If, Loop, Memo, Node } from "../../../lower/tree.js";
import { hasField } from "../../../optimize/parts.js";
import { printBody, printChildren } from "./children.js";
import { asOne, type Context, type Handlers } from "./context.js";
import { lift, printBuilder } from "./memo.js";

export function printIf(node: If, context: Context): t.Expression {
  const print = (children: readonly Node[]): t.Expression =>
    asOne(printChildren(children, context));
  const branches = node.branches.map(({ test, children }) => ({
    // A builder is given whether the test holds, since any object would count as changed.
    test: context.builder
      ? lift(isBoolean(test) ? test : b.not(b.not(test)), context, "test")
      : test,
    value: print(children),
  }));
  const otherwise = print(node.otherwise);
  if (branches.length > LONGEST_CHAIN) {
    const tests = branches.map(({ test, value }) => b.ifThen(test, b.returns(value)));
    return at(node.span, b.call(b.arrow([], [...tests, b.returns(otherwise)])));
  }
  return branches.reduceRight<t.Expression>(
    (alternate, { test, value }) => at(node.span, b.conditional(test, value, alternate)),
    otherwise,
  );
}

function printPlainLoop(node: Loop, root: Memo, context: Context): t.Expression {
  const { names, types } = context;
  const { list, parameters } = node;
  const handlers: Handlers["items"] = [];
  const { name, values } = printBuilder(root, context, { mayWait: () => true, items: handlers });
  const push = b.member(names.get("values"), "push");
  const added = b.call(push, ...(root.key ? [] : [b.none()]), ...values);
  const row = b.arrow([names.get("values"), ...parameters], added);
  const copies = parameters.map((parameter) => ({ ...parameter }));
  const made = b.arrow(copies, b.array(handlers.map(({ value }) => value)));
  types?.rows.set(row, list).set(made, list);
  const otherwise = node.otherwise && b.arrow([], printBody(node.otherwise, context));
  const own = handlers.length > 0 ? made : undefined;
  const rest = otherwise ? [own ?? b.none(), otherwise] : own ? [own] : [];
  const helper = hasField(root.root) ? "eachBound" : "eachPlain";
  return at(node.span, names.call(helper, list, b.id(name), row, ...rest));
}

export function printLoop(node: Loop, context: Context): t.Expression {
  if (node.plainRow) return printPlainLoop(node, node.plainRow, context);
  const { names, types } = context;
  const { list, key, filter, keyCheck } = node;
  const body = printBody(node.children, context, (children, statements) => {
    const attrs = key && b.object([b.property("key", types?.key(key) ?? key)]);
    const row = attrs ? b.call(b.member(names.mithril(), "fragment"), attrs, children) : children;
    if (!filter) return row;
    if (statements.length === 0) return b.conditional(filter, row, b.nil());
    statements.unshift(b.ifThen(b.not(filter), b.returns(b.nil())));
    return row;
  });
  const row = b.arrow(node.parameters, [...node.prologue, ...body]);
  types?.rows.set(row, list);
  const otherwise = node.otherwise && b.arrow([], printBody(node.otherwise, context));
  const rest = keyCheck ? [otherwise ?? b.none(), keyCheck] : otherwise ? [otherwise] : [];
  return at(node.span, names.call(node.skipsRows ?? "each", list, row, ...rest));
}
