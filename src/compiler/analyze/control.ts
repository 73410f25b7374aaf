// Pug's control flow. It stays an expression unless statements stand inside it.
import type * as t from "@babel/types";
import { fail } from "../../diagnostics/diagnostic.js";
import * as b from "../js/build.js";
import { copy } from "../js/copy.js";
import { at } from "../js/marks.js";
import { isPath } from "../js/values.js";
import type * as pug from "../parse/tree.js";
import { blocksOf } from "./blocks.js";
import { analyzeChildren } from "./children.js";
import { expression, takeAll, type Context } from "./context.js";
import { hasCode, script, toStatements } from "./markup.js";
import type { Each, If, Node, Script } from "./tree.js";

const body = (nodes: readonly pug.PugNode[], context: Context): readonly Node[] =>
  analyzeChildren(
    nodes,
    context.isBranch ? context : { ...context, conditional: true, isBranch: true },
  );

export function analyzeBranches(node: pug.If, context: Context): If {
  const branches: If["branches"][number][] = node.branches.map(({ test, negated, children }) => {
    const condition = expression(test, context);
    return { test: negated ? b.not(condition) : condition, children: body(children, context) };
  });
  if (node.otherwise) branches.push({ children: body(node.otherwise, context) });
  return { type: "If", branches, span: node.span };
}

/** The same branches as a statement. `last` follows a final `else`, if they have none. */
export function toIfStatement({ branches, span }: If, last?: t.Statement): t.Statement {
  const result = branches.reduceRight((alternate, { test, children }): t.Statement => {
    const consequent = b.block(toStatements(children));
    return test ? { type: "IfStatement", test, consequent, alternate } : consequent;
  }, last);
  return at(span, result!);
}

export function analyzeIf(node: pug.If, context: Context): Node {
  const result = analyzeBranches(node, context);
  const needsStatement = result.branches.some((branch) => branch.children.some(hasCode));
  return needsStatement ? script(node.span, [toIfStatement(result)]) : result;
}

export function analyzeCase(node: pug.Case, context: Context): Node {
  const { span } = node;
  const subject = expression(node.subject, context);
  const clauses = node.clauses.map(({ test, children }) => ({
    test: test && expression(test, context),
    children: children && body(children, context),
  }));
  if (clauses.filter(({ test }) => !test).length > 1) fail("duplicate-default", span);
  const isChain = clauses.every(
    ({ test, children }, index) =>
      !children?.some(hasCode) && (test || (index === clauses.length - 1 && children)),
  );
  if (!isChain || !isPath(subject) || clauses.length > 16) {
    const cases = clauses.map(({ test, children }): t.SwitchCase => {
      const consequent = children ? toStatements(children) : [];
      const ends = !children || consequent.at(-1)?.type === "BreakStatement";
      if (!ends) consequent.push({ type: "BreakStatement" });
      return { type: "SwitchCase", test, consequent };
    });
    return script(span, [at(span, { type: "SwitchStatement", discriminant: subject, cases })]);
  }
  const branches: If["branches"][number][] = [];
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

const declaresVar = (node: pug.PugNode): boolean =>
  (node.type === "Code" && /\bvar\b/.test(node.code.text)) ||
  blocksOf(node).some((block) => block.some(declaresVar));

export function analyzeEach(node: pug.Each, context: Context): Node {
  const loop: Each = {
    type: "Each",
    list: expression(node.list, context),
    variables: takeAll(node.variables, context),
    children: body(node.children, context),
    otherwise: node.otherwise && body(node.otherwise, context),
    span: node.span,
  };
  // Pug puts no function around `each … of`, so a `var` in it outlives the loop.
  if (!node.of || loop.otherwise || loop.variables.length > 1 || !declaresVar(node)) return loop;
  const left = b.declare("const", loop.variables[0] as t.Identifier);
  const right = b.logical(loop.list, "??", b.array([]));
  const turn = b.block(toStatements(loop.children));
  return script(node.span, [{ type: "ForOfStatement", left, right, body: turn, await: false }]);
}

export function analyzeWhile(node: pug.While, context: Context): Script {
  const test = expression(node.test, context);
  const loop = b.block(toStatements(body(node.children, context)));
  return script(node.span, [at(node.span, { type: "WhileStatement", test, body: loop })]);
}
