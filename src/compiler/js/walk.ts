import { VISITOR_KEYS } from "@babel/types";
import type * as t from "@babel/types";

type Fields = Record<string, t.Node | (t.Node | null)[] | null | undefined>;

/** Calls `visit` on each child. A node that it returns takes the child's place. */
export function eachChild(
  node: t.Node,
  visit: (child: t.Node, key: string) => t.Node | undefined | void,
): void {
  const fields = node as unknown as Fields;
  for (const key of VISITOR_KEYS[node.type]!) {
    const value = fields[key];
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        const child = value[index];
        const next = child && visit(child, key);
        if (next && next !== child) value[index] = next;
      }
    } else if (value) {
      const next = visit(value, key);
      if (next && next !== value) fields[key] = next;
    }
  }
}

/** Whether `test` holds for the node or one below it. Nodes that `enter` refuses are not opened. */
export function contains(
  node: t.Node,
  test: (node: t.Node) => boolean,
  enter: (node: t.Node) => boolean = () => true,
): boolean {
  let found = test(node);
  if (!found && enter(node)) {
    eachChild(node, (child) => {
      found ||= contains(child, test, enter);
    });
  }
  return found;
}

export const isFunction = (node: t.Node): node is t.Function =>
  node.type === "ArrowFunctionExpression" ||
  node.type === "FunctionExpression" ||
  node.type === "FunctionDeclaration" ||
  node.type === "ObjectMethod" ||
  node.type === "ClassMethod" ||
  node.type === "ClassPrivateMethod";

export const isLoop = (node: t.Node): node is t.Loop =>
  node.type === "ForStatement" ||
  node.type === "ForInStatement" ||
  node.type === "ForOfStatement" ||
  node.type === "WhileStatement" ||
  node.type === "DoWhileStatement";

export type Call = t.CallExpression | t.OptionalCallExpression;
export type MemberAccess = t.MemberExpression | t.OptionalMemberExpression;

export const isCall = (node: t.Node): node is Call =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

export const isMember = (node: t.Node): node is MemberAccess =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

type TypeWrapper =
  | t.TSAsExpression
  | t.TSSatisfiesExpression
  | t.TSNonNullExpression
  | t.TSTypeAssertion
  | t.TSInstantiationExpression;

/** `x!`, `x as T` and their kin, which leave only `x` in JavaScript. */
export const isTypeWrapper = (node: t.Node): node is TypeWrapper =>
  node.type === "TSAsExpression" ||
  node.type === "TSSatisfiesExpression" ||
  node.type === "TSNonNullExpression" ||
  node.type === "TSTypeAssertion" ||
  node.type === "TSInstantiationExpression";

export function withoutTypes<N extends t.Node>(node: N): N | t.Expression {
  return isTypeWrapper(node) ? withoutTypes(node.expression) : node;
}

/** The identifiers that a pattern declares or assigns. */
export function namesIn(pattern: t.Node | null): t.Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap(namesIn);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectProperty":
      return namesIn(pattern.value);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    case "TSParameterProperty":
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}
