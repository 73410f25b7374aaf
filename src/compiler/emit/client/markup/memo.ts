// Splits a subtree into a builder at the top of the module, and the values that it is built from.
// The values stay where they were, in their order, so every expression still runs on every draw.
import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import { NamePool } from "../../../js/names.js";
import { at, spaced } from "../../../js/notes.js";
import { constantOf } from "../../../js/values.js";
import { isCall, isFunction, isMember, withoutTypes } from "../../../js/walk.js";
import { camelCase, capitalised } from "../../../js/words.js";
import type { Element, List, Memo, Node } from "../../../lower/tree.js";
import { printList } from "./children.js";
import { Sequence, type Builder, type Context } from "./context.js";
import { printElement } from "./tag.js";

/** Makes a value a parameter of the builder being printed. With `isExact`, `hint` is its name. */
export function lift(
  value: t.Expression,
  { builder, names }: Context,
  hint: string,
  isExact = false,
): t.Expression {
  if (!builder || constantOf(value)) return value;
  const helpers = new Set(names.helpers.values());
  const own = isExact ? hint : (nameIn(value, helpers) ?? hint);
  // The builder may call `trustRows`, and no other helper.
  const name = builder.names.fresh(own.startsWith("trustRows") ? hint : own);
  builder.parameters.push(b.id(name));
  builder.values.add(value, own);
  return b.id(name);
}

/** `label` for `text(item.label)`. */
function nameIn(written: t.Node, helpers: ReadonlySet<string>): string | undefined {
  const node = withoutTypes(written);
  if (node.type === "UnaryExpression") return nameIn(node.argument, helpers);
  if (isCall(node)) {
    const [first] = node.arguments;
    const isHelper = node.callee.type === "Identifier" && helpers.has(node.callee.name);
    return isHelper && first ? nameIn(first, helpers) : undefined;
  }
  const name = isMember(node) && !node.computed ? node.property : node;
  return name.type === "Identifier" ? name.name : undefined;
}

export function printMemo({ root, key, isRow }: Memo, outer: Context): t.Expression {
  const { names } = outer;
  const builder: Builder = {
    names: new NamePool([names.m]),
    parameters: [],
    values: new Sequence(),
  };
  const context = { ...outer, builder };
  const name = names.fresh(`build${capitalised(labelOf(root))}`);
  // The key is evaluated first, as a value that the builder does not get.
  if (key) builder.values.add(key, constantOf(key) ? undefined : "key");
  const body = root.type === "List" ? printList(root, context) : printRoot(root, isRow, context);
  outer.builders.push(spaced(b.declare("const", b.id(name), b.arrow(builder.parameters, body))));

  const values = builder.values.items;
  const ownKey = key && values.shift();
  const args = [b.id(name), ...(values.length > 0 ? [b.array(values)] : [])];
  const span = root.type === "Element" ? root.span : undefined;
  const isSpread = root.type === "Element" && root.attrs.steps.length > 0;
  if (isSpread) return at(span, names.call("memoSpread", ...args));
  if (isRow) return at(span, names.call("memoRow", ownKey ?? b.none(), ...args));
  return at(span, ownKey ? names.call("memoKeyed", ownKey, ...args) : names.call("memo", ...args));
}

/** A changed row keeps its static children: the builder's last parameter has those of the last build. */
function printRoot(
  root: Element,
  isRow: boolean,
  context: Context & { builder: Builder },
): t.Expression {
  const { children } = root;
  const isKept = children.map((child) => child.type === "Element" && neverChanges(child));
  const isStraight = children.every(({ type }) => type !== "Script" && type !== "Definition");
  if (!isRow || !isStraight || children.length < 2 || !isKept.includes(true)) {
    return printElement(root, context);
  }
  const last = context.builder.names.fresh("last");
  const element = printElement(root, context, (child, index) =>
    isKept[index] ? b.logical(b.optionalMember(b.id(last), b.number(index)), "??", child) : child,
  );
  context.builder.parameters.push(b.id(last));
  return element;
}

/** It has nothing but constants, and handlers that are written in place. */
function neverChanges(node: Node): boolean {
  if (node.type !== "Element") return node.type === "Text";
  const { members, steps } = node.attrs;
  const areFixed = members.every(
    (one) =>
      one.type === "Prop" && (constantOf(one.value) || (one.handler && isFunction(one.value))),
  );
  return steps.length === 0 && areFixed && node.children.every(neverChanges);
}

/** The first class or id of a subtree's first element, else its tag. */
function labelOf(root: Element | List): string {
  const first = root.type === "List" ? root.children.find((one) => one.type === "Element") : root;
  const [tag = "", label] = first?.selector.replace(/\.p-\w{8}\b|\[.*/gs, "").split(/[.#]/) ?? [];
  return camelCase(label ?? tag, "part");
}
