// TypeScript forgets what `if user` proved about `$root.user` inside a function, and loops, blocks
// and handlers are functions. So one that depends on such a test starts by restating it, in a
// `switch` that TypeScript takes for exhaustive and that never runs.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { copy } from "../../js/copy.js";
import { marks } from "../../js/marks.js";
import { contains, eachChild, isCall, isFunction, isMember } from "../../js/walk.js";
import { cast, literal } from "./build.js";
import type { Typing } from "./context.js";
import type { Untyped } from "./untyped.js";

/** A test whose outcome is known. */
interface Fact {
  readonly test: t.Expression;
  readonly holds: boolean;
  /** The paths that it may narrow. */
  readonly subjects: readonly string[];
}

const COMMENT = " @ts-ignore: never runs; it restates the conditions around for TypeScript";

function pathOf(node: t.Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "TSNonNullExpression") return pathOf(node.expression);
  if (!isMember(node)) return undefined;
  const { property } = node;
  const key = "value" in property ? property.value : pathOf(property);
  const owner = pathOf(node.object);
  return owner && key !== undefined ? `${owner}.${String(key)}` : undefined;
}

const leaves = (node: t.Statement | undefined): boolean =>
  node?.type === "BlockStatement"
    ? leaves(node.body.at(-1))
    : /^(Return|Throw|Continue|Break)Statement$/.test(node?.type ?? "");

export function keepNarrowing(typing: Typing, untyped: Untyped): void {
  const { names, resolution, view } = typing.module;

  /** TypeScript itself keeps what it knows of a constant. */
  function isForgotten(node: t.Node): boolean {
    if (untyped.has(node) || pathOf(node) === undefined) return false;
    if (node.type !== "Identifier") return true;
    if (marks(node).generated === names.draw.$root) {
      return resolution.setupUsesDraw && typing.declared?.type !== "TSInterfaceDeclaration";
    }
    const binding = typing.bindingOf(node);
    return !!binding && (binding.reassigned || /^(let|var)$/.test(binding.kind));
  }

  function subjectsOf(node: t.Node): t.Node[] {
    if (isMember(node)) {
      const isSize = /\.(length|size)$/.test(pathOf(node) ?? "");
      if (node.type === "OptionalMemberExpression") return [node, ...subjectsOf(node.object)];
      return isSize ? [] : [node, node.object];
    }
    if (node.type === "OptionalCallExpression") return subjectsOf(node.callee);
    if (isCall(node)) return node.arguments;
    if (node.type === "UnaryExpression") return subjectsOf(node.argument);
    const isComparison = node.type === "BinaryExpression" && /^([!=]=|in)/.test(node.operator);
    if (isComparison || node.type === "LogicalExpression") {
      return [...subjectsOf(node.left), ...subjectsOf(node.right)];
    }
    return [node];
  }

  function factsOf(test: t.Expression, holds: boolean): Fact[] {
    if (test.type === "UnaryExpression" && test.operator === "!")
      return factsOf(test.argument, !holds);
    if (test.type === "LogicalExpression" && test.operator === (holds ? "&&" : "||")) {
      return [...factsOf(test.left, holds), ...factsOf(test.right, holds)];
    }
    const subjects = subjectsOf(test).filter(isForgotten);
    if (subjects.length === 0 || contains(test, isFunction)) return [];
    return [{ test, holds, subjects: subjects.map((subject) => pathOf(subject)!) }];
  }

  function visitFunction(node: t.Function, outer: readonly Fact[]): void {
    const declared = new Set<string>();
    const paths = new Set<string | undefined>();
    if (outer.length > 0) {
      contains(node, (inner) => {
        const binding = typing.bindingOf(inner);
        if (binding?.declarations.includes(inner as t.Identifier)) declared.add(binding.name);
        return false;
      });
      contains(
        node.body,
        (inner) => !paths.add(pathOf(inner)),
        (inner) => !isFunction(inner),
      );
    }
    const isHidden = (inner: t.Node): boolean => declared.has(typing.bindingOf(inner)?.name ?? "");
    const facts = outer.filter(({ test }) => !contains(test, isHidden));
    visit(node.body, facts);
    const needed = facts.filter(({ subjects }) => subjects.some((path) => paths.has(path)));
    if (needed.length === 0) return;
    if (node.body.type !== "BlockStatement") node.body = b.block([b.returns(node.body)]);
    node.body.body.unshift(restate(needed));
  }

  function visitList(statements: readonly t.Statement[], facts: readonly Fact[]): void {
    for (const statement of statements) {
      visit(statement, facts);
      if (statement.type === "IfStatement" && leaves(statement.consequent)) {
        facts = [...facts, ...factsOf(statement.test, false)];
      }
    }
  }

  function visitSwitch({ discriminant, cases }: t.SwitchStatement, facts: readonly Fact[]): void {
    const isOneOf = (list: t.SwitchCase[]): t.Expression | undefined =>
      list
        .flatMap(({ test }): t.Expression[] => (test ? [b.binary(discriminant, "===", test)] : []))
        .reduce<t.Expression | undefined>(
          (all, one) => (all ? b.logical(all, "||", one) : one),
          undefined,
        );
    let reaching: t.SwitchCase[] = [];
    for (const clause of cases) {
      reaching.push(clause);
      const isDefault = reaching.some(({ test }) => !test);
      const test = isOneOf(isDefault ? cases.filter((one) => !reaching.includes(one)) : reaching);
      visitList(clause.consequent, test ? [...facts, ...factsOf(test, !isDefault)] : facts);
      if (leaves(clause.consequent.at(-1))) reaching = [];
    }
  }

  function visit(node: t.Node, facts: readonly Fact[]): void {
    if (isFunction(node))
      return visitFunction(node, node.type === "FunctionDeclaration" ? [] : facts);
    if (node.type === "BlockStatement") return visitList(node.body, facts);
    if (node.type === "SwitchStatement") return visitSwitch(node, facts);
    eachChild(node, (child, key) => {
      let known: Fact[] = [];
      if (key === "consequent" || key === "alternate") {
        known = factsOf((node as t.IfStatement).test, key === "consequent");
      } else if (key === "right" && node.type === "LogicalExpression" && node.operator !== "??") {
        known = factsOf(node.left, node.operator === "&&");
      }
      visit(child, known.length > 0 ? [...facts, ...known] : facts);
    });
  }

  visitList(view, []);
}

function restate(facts: readonly Fact[]): t.Statement {
  const broken = facts
    .map(({ test, holds }): t.Expression => (holds ? b.not(copy(test)) : copy(test)))
    .reduce((all, one) => b.logical(all, "||", one));
  const leave: t.Statement = { type: "ThrowStatement", argument: b.number(0) };
  const check: t.Statement = { type: "IfStatement", test: broken, consequent: leave };
  const statement: t.Statement = {
    type: "SwitchStatement",
    discriminant: cast(b.number(0), literal(1)),
    cases: [{ type: "SwitchCase", test: b.number(1), consequent: [check] }],
    leadingComments: [{ type: "CommentLine", value: COMMENT }],
  };
  // On one line, so that the comment covers all of it.
  return Object.assign(statement, { _compact: true });
}
