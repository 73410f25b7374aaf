// Finds the loops for `eachPlain`, which makes a row's handlers only when an event comes. That is
// sound if the row has no variables but the loop's own, and nothing assigns those.
import type * as t from "@babel/types";
import { contains, namesIn } from "../js/walk.js";
import { childListsOf } from "../lower/nodes.js";
import type { Loop, Memo, Node } from "../lower/tree.js";
import { isBuiltInPlace, soleBindingOf } from "./parts.js";

/** The expressions of a subtree, or `undefined` in place of a part that is more than a value. */
export function valuesOf(node: Node, values: (t.Node | undefined)[] = []): (t.Node | undefined)[] {
  if (node.type === "Value") values.push(node.value);
  else if (!isBuiltInPlace(node)) values.push(undefined);
  else if (node.type === "If") values.push(...node.branches.map(({ test }) => test));
  else {
    if (node.type === "Element" || node.type === "Component") {
      const { members, steps } = node.attrs;
      const binding = node.type === "Element" ? soleBindingOf(node) : undefined;
      if (steps.length > 0 && !binding) values.push(undefined);
      values.push(...members.map(({ value }) => value), ...(binding?.after ?? []));
    }
    for (const nodes of childListsOf(node)) for (const child of nodes) valuesOf(child, values);
  }
  return values;
}

function assigned(node: t.Node): t.Identifier[] {
  if (node.type === "UpdateExpression") return namesIn(node.argument);
  const assigns = /^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type);
  return assigns && "left" in node ? namesIn(node.left) : [];
}

export function plainRowOf(loop: Loop): Memo | undefined {
  const { children, parameters, prologue, filter, keyCheck } = loop;
  const [row, other] = children;
  if (row?.type !== "Memo" || row.role !== "row" || other) return undefined;
  const names = parameters.map((one) => (one.type === "Identifier" ? one.name : undefined));
  if (prologue.length > 0 || filter || keyCheck || names.includes(undefined)) return undefined;
  const assignsOwn = (node: t.Node): boolean =>
    assigned(node).some(({ name }) => names.includes(name));
  const values = [...(row.key ? [row.key] : []), ...valuesOf(row.root)];
  return values.every((value) => value && !contains(value, assignsOwn)) ? row : undefined;
}
