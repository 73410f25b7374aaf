// Splits a subtree into a builder at the top of the module, and the values that it is built from.
// The values stay where they were, in their order, so every expression still runs on every draw.
import type * as t from "@babel/types";
import * as b from "../js/build.js";
import { at, marks, roleOf, spaced, withRole } from "../js/marks.js";
import type { Names } from "../js/names.js";
import { constantOf, isBoolean, keyOf } from "../js/values.js";
import { isCall, isMember } from "../js/walk.js";
import { camelCase, capitalised } from "../js/words.js";
import { isStatic } from "../lower/static.js";
import { moveIntoSelector } from "./selector.js";

export interface Splitter {
  readonly names: Names;
  readonly builders: t.Statement[];
  /** Makes the vnodes in a value comparable. */
  optimizeValue(value: t.Expression): t.Expression;
}

const isList = (node: t.Node): node is t.ArrayExpression =>
  !!(roleOf(node, "children") ?? roleOf(node, "lone-key"));

/** The elements that a subtree always has. It is `-Infinity` if one needs a diff on every draw. */
export function countElements(node: t.Node): number {
  const { role } = marks(node);
  if (role?.kind === "component" || (role?.kind === "element" && role.live)) return -Infinity;
  if (role?.kind === "element")
    return 1 + countElements((node as t.CallExpression).arguments.at(-1)!);
  return isList(node) ? node.elements.reduce((sum, child) => sum + countElements(child!), 0) : 0;
}

/** With `isRow`, the root is all of a row of `eachMemo`. */
export function splitElement(root: t.Expression, splitter: Splitter, isRow = false): t.Expression {
  const { names } = splitter;
  const parameters: t.Identifier[] = [];
  const values: t.Expression[] = [];

  const lift = (value: t.Expression, hint: string): t.Identifier => {
    const name = names.create(hint, parameters);
    parameters.push(names.id(name));
    values.push(value);
    return names.id(name);
  };

  const split = (node: t.Expression): t.Expression => {
    const { role } = marks(node);
    if (constantOf(node)) return node;
    if (isList(node)) node.elements = (node.elements as t.Expression[]).map(split);
    else if (role?.kind === "element") splitArguments(node as t.CallExpression, role.hasAttrs);
    else if (role?.kind === "html") splitArguments(node as t.CallExpression, false);
    else if (
      node.type === "ConditionalExpression" &&
      role?.kind === "branch" &&
      hasStaticArms(node)
    ) {
      const { test } = node;
      node.test = lift(isBoolean(test) ? test : b.not(b.not(test)), hintFor(test, "test"));
      [node.consequent, node.alternate] = [split(node.consequent), split(node.alternate)];
    } else return lift(splitter.optimizeValue(node), hintFor(node, "content"));
    return role?.kind === "element" ? moveIntoSelector(node as t.CallExpression) : node;
  };

  const splitArguments = (call: t.CallExpression, hasAttrs: boolean): void => {
    call.arguments = (call.arguments as t.Expression[]).map((argument, index) => {
      if (!hasAttrs || index !== 1) return split(argument);
      if (argument.type !== "ObjectExpression") return lift(argument, "attrs");
      for (const member of argument.properties as t.ObjectProperty[]) {
        const key = keyOf(member)!.toLowerCase();
        const hint = key === "class" ? "className" : camelCase(key, "value");
        if (!constantOf(member.value)) member.value = lift(member.value as t.Expression, hint);
      }
      return argument;
    });
  };

  const builder = names.create(`build${capitalised(nameFor(root))}`);
  const attrs = roleOf(root, "element")?.hasAttrs && (root as t.CallExpression).arguments[1]!;
  const isSpread = attrs && attrs.type !== "ObjectExpression";
  const key = isSpread ? undefined : takeKey(root);
  const list = isRow ? (root as t.CallExpression).arguments.at(-1)! : root;
  const children =
    roleOf(list, "children") && list !== root ? (list as t.ArrayExpression).elements : [];
  const keepable = children.map((child) => neverChanges(child!));
  const body = split(root);
  if (keepable.includes(true)) {
    const last = names.create("last", parameters);
    parameters.push(names.id(last));
    const built = list as t.ArrayExpression;
    built.elements = (built.elements as t.Expression[]).map((child, index) =>
      keepable[index]
        ? b.logical(b.optionalMember(names.id(last), b.number(index)), "??", child)
        : child,
    );
  }
  const build = withRole({ kind: "builder" }, b.arrow(parameters, body));
  splitter.builders.push(spaced(b.declare("const", names.id(builder), build)));
  const args: t.Expression[] = [names.id(builder), ...(values.length > 0 ? [b.array(values)] : [])];
  const name = isSpread ? "memoSpread" : isRow ? "memoRow" : key ? "memoKeyed" : "memo";
  if (name === "memoRow" || key) args.unshift(key ?? b.none());
  return at(marks(root).span, b.call(names.helper(name), ...args));
}

/** An element with nothing but constants and handlers that are written in place. */
function neverChanges(node: t.Node, isTop = true): boolean {
  if (roleOf(node, "element"))
    return (node as t.CallExpression).arguments.every((one) => neverChanges(one, false));
  if (isTop) return false;
  if (roleOf(node, "handler")) return node.type.endsWith("FunctionExpression");
  if (roleOf(node, "children"))
    return (node as t.ArrayExpression).elements.every((one) => neverChanges(one!, false));
  if (node.type !== "ObjectExpression") return !!constantOf(node);
  return node.properties.every(
    (one) => one.type === "ObjectProperty" && neverChanges(one.value, false),
  );
}

const hasStaticArms = (node: t.ConditionalExpression): boolean =>
  isStatic(node.consequent) && isStatic(node.alternate);

/** The root's key belongs to the vnode that stands for it. */
function takeKey(root: t.Expression): t.Expression | undefined {
  const role = roleOf(root, "element");
  if (!role?.hasAttrs) return undefined;
  const { arguments: args } = root as t.CallExpression;
  const { properties } = args[1] as t.ObjectExpression;
  if (!properties[0] || keyOf(properties[0]) !== "key") return undefined;
  const { value } = properties.shift() as t.ObjectProperty;
  role.hasAttrs = properties.length > 0;
  if (!role.hasAttrs) args.splice(1, 1);
  return value as t.Expression;
}

/** The first class or id of a subtree's first element, else its tag. */
function nameFor(root: t.Expression): string {
  const first = isList(root) ? root.elements.find((child) => roleOf(child, "element")) : root;
  const selector =
    first?.type === "CallExpression" ? (first.arguments[0] as t.StringLiteral).value : "";
  const [tag = "", label] = selector.split(/[.#]/);
  return camelCase(label ?? tag, "part");
}

/** `label` for `text(item.label)`. */
function hintFor(node: t.Node, fallback: string): string {
  if (isCall(node) && marks(node.callee).generated && !marks(node).role && node.arguments[0]) {
    return hintFor(node.arguments[0], fallback);
  }
  const name = isMember(node) && !node.computed ? node.property : node;
  return name.type === "Identifier" ? name.name : fallback;
}
