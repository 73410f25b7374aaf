// What can be told about an expression's value without running it.
import type * as t from "@babel/types";
import { isCall, isMember, withoutTypes, type MemberAccess } from "./walk.js";

export type Constant = string | number | boolean | null | undefined;

/** The value of a literal, boxed, since it may be `undefined`. */
export function constantOf(node: t.Node): { value: Constant } | undefined {
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return { value: node.value };
    case "NullLiteral":
      return { value: null };
    case "Identifier":
      return node.name === "undefined" ? { value: undefined } : undefined;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? { value: node.quasis[0]!.value.cooked } : undefined;
    case "UnaryExpression":
      return node.operator === "-" && node.argument.type === "NumericLiteral"
        ? { value: -node.argument.value }
        : undefined;
    default:
      return undefined;
  }
}

export function stringOf(node: t.Node | undefined): string | undefined {
  const value = node && constantOf(node)?.value;
  return typeof value === "string" ? value : undefined;
}

export function isString(node: t.Node): boolean {
  switch (node.type) {
    case "StringLiteral":
    case "TemplateLiteral":
      return true;
    case "BinaryExpression":
      return node.operator === "+" && (isString(node.right) || isString(node.left));
    case "ConditionalExpression":
      return isString(node.consequent) && isString(node.alternate);
    default:
      return false;
  }
}

export function isBoolean(node: t.Node): boolean {
  switch (node.type) {
    case "BooleanLiteral":
      return true;
    case "UnaryExpression":
      return node.operator === "!";
    case "BinaryExpression":
      return /^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator);
    case "LogicalExpression":
      return isBoolean(node.left) && isBoolean(node.right);
    default:
      return false;
  }
}

/** `a`, `a.b` or `a?.b[0]`: reading it twice is as good as reading it once. */
export function isPath(written: t.Node): boolean {
  const node = withoutTypes(written);
  if (!isMember(node)) return node.type === "Identifier";
  return (
    (!node.computed || !!constantOf(node.property) || isPath(node.property)) && isPath(node.object)
  );
}

/** The name of a property that is written as a word or a string. */
export function keyOf(member: t.ObjectExpression["properties"][number]): string | undefined {
  if (member.type === "SpreadElement") return undefined;
  const { key, computed } = member;
  return key.type === "Identifier" && !computed ? key.name : stringOf(key);
}

/** The same for the property that a member expression reads. */
export function propertyName({ computed, property }: MemberAccess): string | undefined {
  return !computed && property.type === "Identifier" ? property.name : stringOf(property);
}

/** The text of a path of names, such as `team.members`. */
export function dottedPath(written: t.Node): string | undefined {
  const node = withoutTypes(written);
  if (node.type === "Identifier") return node.name;
  const owner = isMember(node) && !node.computed && dottedPath(node.object);
  return owner ? `${owner}.${dottedPath(node.property)}` : undefined;
}

/** The `path` of `path()`. */
export function calledPath(node: t.Node): t.Identifier | MemberAccess | undefined {
  if (!isCall(node) || node.arguments.length > 0 || node.typeParameters) return undefined;
  return node.callee.type === "Identifier" || isMember(node.callee) ? node.callee : undefined;
}

/** The names and values of an object literal, if it spells out each name. */
export function entriesOf(object: t.Node): [name: string, value: t.Expression][] | undefined {
  if (object.type !== "ObjectExpression") return undefined;
  const entries: [string, t.Expression][] = [];
  for (const member of object.properties) {
    const name = keyOf(member);
    if (name === undefined || member.type !== "ObjectProperty") return undefined;
    entries.push([name, member.value as t.Expression]);
  }
  return entries;
}

/** Replaces each value that a conditional may give. */
export function mapOutcomes(
  value: t.Expression,
  map: (one: t.Expression) => t.Expression,
): t.Expression {
  if (value.type === "ConditionalExpression") {
    value.consequent = mapOutcomes(value.consequent, map);
    value.alternate = mapOutcomes(value.alternate, map);
  } else if (value.type === "LogicalExpression") {
    if (value.operator !== "&&") value.left = mapOutcomes(value.left, map);
    value.right = mapOutcomes(value.right, map);
  } else {
    return map(value);
  }
  return value;
}

export function outcomesOf(value: t.Expression): t.Expression[] {
  const outcomes: t.Expression[] = [];
  mapOutcomes(value, (one) => (outcomes.push(one), one));
  return outcomes;
}
