// Pug's control flow. It stays a node of its own unless statements stand inside it.
import type * as t from "@babel/types";
import * as b from "../js/build.js";
import { copy } from "../js/copy.js";
import { at } from "../js/notes.js";
import { isPath } from "../js/values.js";
import type * as pug from "../parse/tree.js";
import { analyzeChildren } from "./children.js";
import { declaring, expression, takeAll, type Context } from "./context.js";
import { hasCode, script, toStatements } from "./markup.js";
import { eachStatement, isVar } from "./scope/declare.js";
import type { Branch, If, Loop, Node, Script } from "./tree.js";

/** Each `else if` nests one level deeper, so a longer chain is written flat. */
export const LONGEST_CHAIN = 64;

const body = (nodes: readonly pug.PugNode[], context: Context): readonly Node[] =>
  analyzeChildren(
    nodes,
    context.isBranch ? context : { ...context, conditional: true, isBranch: true },
  );

export function analyzeBranches(node: pug.If, context: Context): If {
  const branches = node.branches.map(({ test, negated, children }): Branch => {
    const condition = expression(test);
    return { test: negated ? b.not(condition) : condition, children: body(children, context) };
  });
  if (node.otherwise) branches.push({ children: body(node.otherwise, context) });
  return { type: "If", branches, span: node.span };
}

/** The same branches as a statement. `last` follows a final `else`, if they have none. */
export function toIfStatement({ branches, span }: If, last?: t.Statement): t.Statement {
  if (branches.length > LONGEST_CHAIN) {
    const label = `branches${span.start}`;
    const flat = branches.map(({ test, children }) => {
      const leave: t.Statement = { type: "BreakStatement", label: b.id(label) };
      const block = b.block([...toStatements(children), leave]);
      return test ? b.ifThen(test, block) : block;
    });
    const all = b.block(last ? [...flat, last] : flat);
    return at(span, { type: "LabeledStatement", label: b.id(label), body: all });
  }
  let result = last;
  for (const { test, children } of branches.toReversed()) {
    const block = b.block(toStatements(children));
    result = test ? b.ifThen(test, block, result) : block;
  }
  return at(span, result ?? b.block([]));
}

export function analyzeIf(node: pug.If, context: Context): Node {
  const result = analyzeBranches(node, context);
  const needsStatement = result.branches.some((branch) => branch.children.some(hasCode));
  return needsStatement ? script(node.span, [toIfStatement(result)]) : result;
}

export function analyzeCase(node: pug.Case, context: Context): Node {
  const { span } = node;
  const subject = expression(node.subject);
  const clauses = node.clauses.map(({ test, children }) => ({
    test: test && expression(test),
    children: children && body(children, context),
  }));
  if (clauses.filter(({ test }) => !test).length > 1) {
    context.analysis.report.error("duplicate-default", span);
  }
  const isChain = clauses.every(
    ({ test, children }, index) =>
      !children?.some(hasCode) && (test || (index === clauses.length - 1 && children)),
  );
  // With no clause yet, a chain would lose the subject, which an editor needs.
  if (!isChain || !isPath(subject) || clauses.length > 16 || clauses.length === 0) {
    const cases = clauses.map(({ test, children }): t.SwitchCase => {
      const consequent = children ? toStatements(children) : [];
      const ends = !children || consequent.at(-1)?.type === "BreakStatement";
      if (!ends) consequent.push({ type: "BreakStatement" });
      return { type: "SwitchCase", test, consequent };
    });
    return script(span, [at(span, { type: "SwitchStatement", discriminant: subject, cases })]);
  }
  const branches: Branch[] = [];
  let tests: t.Expression | undefined;
  for (const { test, children } of clauses) {
    const matches = test && at(span, b.binary(copy(subject), "===", test));
    tests = tests && matches ? b.logical(tests, "||", matches) : matches;
    if (!children) continue;
    branches.push({ test: tests, children });
    tests = undefined;
  }
  return { type: "If", branches, span };
}

function declaresVar(statement: t.Statement): boolean {
  let found = false;
  eachStatement(statement, (node) => (found ||= isVar(node)));
  return found;
}

export function analyzeEach(node: pug.Each, context: Context): Node {
  const loop: Loop = {
    type: "Loop",
    list: expression(node.list),
    variables: declaring(takeAll(node.variables), context),
    children: body(node.children, context),
    otherwise: node.otherwise && body(node.otherwise, context),
    span: node.span,
  };
  // Pug puts no function around `each … of`, so a `var` in it outlives the loop.
  const [item, index] = loop.variables;
  if (!node.of || loop.otherwise || !item || index) return loop;
  const turn = b.block(toStatements(loop.children));
  if (item.type === "RestElement" || item.type === "AssignmentPattern" || !declaresVar(turn)) {
    return loop;
  }
  const left = b.declare("const", item);
  const right = b.logical(loop.list, "??", b.array([]));
  return script(node.span, [{ type: "ForOfStatement", left, right, body: turn, await: false }]);
}

export function analyzeWhile(node: pug.While, context: Context): Script {
  const test = expression(node.test);
  const loop = b.block(toStatements(body(node.children, context)));
  return script(node.span, [at(node.span, { type: "WhileStatement", test, body: loop })]);
}
