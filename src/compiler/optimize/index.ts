// Makes redraws skip what has not changed. In a loop, that is any subtree whose values are the same
// as in the last draw. Elsewhere it is static subtrees only, which keeps most of a view as written.
import type * as t from "@babel/types";
import * as b from "../js/build.js";
import { marks, roleOf, type Parent } from "../js/marks.js";
import type { Names } from "../js/names.js";
import { eachChild } from "../js/walk.js";
import { childList } from "../lower/children.js";
import { isStatic } from "../lower/static.js";
import { countElements, splitElement, type Splitter } from "./split.js";
import { moveIntoSelector } from "./selector.js";

/** Skipping costs about as much as diffing one element. */
const SMALLEST_STATIC = 3;
const SMALLEST_REPEATED = 2;

/** `whole` is a subtree that must be skippable, whatever its size, for what is around it to be. */
type Position = "once" | "repeated" | "whole";

/** What a row's function may give as the whole row. */
function rootsOf(node: t.Node): t.Node[] {
  if (node.type === "ConditionalExpression" && roleOf(node, "branch")) {
    return [...rootsOf(node.consequent), ...rootsOf(node.alternate)];
  }
  if (node.type !== "ArrowFunctionExpression") return [node];
  const { body } = node;
  return rootsOf(
    body.type === "BlockStatement" ? (body.body.at(-1) as t.ReturnStatement).argument! : body,
  );
}

/** After the optimiser, a root is a memo unless it is plainly something else. */
const maySkip = (root: t.Node): boolean =>
  root.type === "CallExpression" && !roleOf(root, "element") && !roleOf(root, "component");

/** Changes the view in place, and returns the builders that it now calls. */
export function optimize(view: t.Statement[], names: Names): t.Statement[] {
  const builders: t.Statement[] = [];
  const repeatedMixins = new Set<string | undefined>();
  const rows = new Set<t.Node>();
  const inspected = new Map<Parent, boolean>();
  const splitter: Splitter = { names, builders, optimizeValue: (value) => visit(value, "whole") };

  function isInspected(start: Parent): boolean {
    if (start.outer.length === 0) return start.inspects;
    if (!inspected.has(start)) {
      const reached = new Set([start]);
      for (const parent of reached) for (const outer of parent.outer) reached.add(outer);
      inspected.set(
        start,
        [...reached].some((parent) => parent.inspects),
      );
    }
    return inspected.get(start)!;
  }

  function visit<N extends t.Node>(node: N, position: Position): N {
    const { role } = marks(node);
    let loop: t.CallExpression | undefined;
    switch (role?.kind) {
      case "element":
        return element(node as t.CallExpression, !isInspected(role.parent), position) as N;
      case "handler":
        return node;
      case "row":
      case "repeats":
        position = "whole";
        break;
      case "mixin":
        position =
          repeatedMixins.has(role.name) || repeatedMixins.has(undefined) ? "whole" : "once";
        break;
      case "call":
        if (position !== "once") repeatedMixins.add(role.name);
        break;
      case "loop":
        if (!isInspected(role.parent)) loop = node as t.CallExpression;
    }
    if (loop) for (const root of rootsOf(loop.arguments[1]!)) rows.add(root);
    eachChild(node, (child) => visit(child, position));
    if (loop && rootsOf(loop.arguments[1]!).some(maySkip)) loop.callee = names.helper("eachMemo");
    return node;
  }

  function element(node: t.CallExpression, mayWrap: boolean, position: Position): t.Expression {
    const smallest = { once: SMALLEST_STATIC, repeated: SMALLEST_REPEATED, whole: 1 }[position];
    const isSkippable = position !== "once" || isStatic(node);
    if (mayWrap && isSkippable && countElements(node) >= smallest)
      return splitElement(node, splitter, rows.has(node));
    const children = node.arguments.at(-1)!;
    if (position === "once" && roleOf(children, "children"))
      joinStaticRuns(children as t.ArrayExpression);
    eachChild(node, (child) => visit(child, position === "once" ? position : "repeated"));
    return moveIntoSelector(node);
  }

  /** Static siblings are skipped as one. */
  function joinStaticRuns(list: t.ArrayExpression): void {
    const joined: t.Expression[] = [];
    let run: t.Expression[] = [];
    const endRun = (): void => {
      const whole = childList(run);
      const isWorthIt = run.length > 1 && countElements(whole) >= SMALLEST_STATIC;
      if (isWorthIt) joined.push(splitElement(whole, splitter));
      else for (const child of run) joined.push(child);
      run = [];
    };
    for (const child of list.elements as t.Expression[]) {
      const role = roleOf(child, "element");
      if (isStatic(child) && !(role && isInspected(role.parent))) run.push(child);
      else {
        endRun();
        joined.push(child);
      }
    }
    endRun();
    list.elements = joined;
  }

  // Mixins come last, and in the order of their first calls, so it is known which ones repeat.
  const isMixin = (statement: t.Statement): boolean => !!roleOf(statement, "mixin");
  visit(b.block(view.filter((statement) => !isMixin(statement))), "once");
  for (const statement of view.filter(isMixin)) visit(statement, "once");
  return builders;
}
