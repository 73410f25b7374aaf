import { VISITOR_KEYS } from "@babel/types";
import type * as t from "@babel/types";
import { marks } from "./marks.js";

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

/** Turns a node into another where it stands, for when its parent is not at hand. */
export function morph(node: t.Node, into: t.Node): void {
  const cleared = { name: undefined, extra: undefined, question: undefined, generated: undefined };
  Object.assign(node, cleared, into);
  marks(into).listedIn?.push(node as t.Identifier);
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

export const isCall = (node: t.Node): node is t.CallExpression | t.OptionalCallExpression =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

export const isMember = (node: t.Node): node is t.MemberExpression | t.OptionalMemberExpression =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
