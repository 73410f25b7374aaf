// Splits a subtree into a builder at the top of the module, and the values that it is built from.
// The values stay where they were, in their order, so every expression still runs on every draw.
import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import { NamePool } from "../../../js/names.js";
import { at, spaced } from "../../../js/notes.js";
import { constantOf } from "../../../js/values.js";
import { contains, isCall, isFunction, isMember, withoutTypes } from "../../../js/walk.js";
import { camelCase, capitalised } from "../../../js/words.js";
import { isStatic } from "../../../lower/nodes.js";
import type { Element, List, Member, Memo, Node } from "../../../lower/tree.js";
import { soleBindingOf } from "../../../optimize/parts.js";
import { printChildren, printList } from "./children.js";
import { Sequence, type Builder, type Context, type Handlers } from "./context.js";
import { printElement } from "./tag.js";

/** The names at the top of the module that a builder may need, and that a parameter must not hide. */
const USED_IN_BUILDERS = /^(trustRows|memo|build)/;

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
  const name = builder.names.fresh(USED_IN_BUILDERS.test(own) ? "value" : own);
  if (isExact && isFunction(withoutTypes(value)) && builder.handlers?.mayWait(value)) {
    builder.handlers.items.push({ parameter: b.id(name), value });
  } else {
    builder.parameters.push(b.id(name));
    builder.values.add(value, own);
  }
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

/** Adds the builder to the module, and gives its name and what it takes. A key is the first value. */
export function printBuilder(
  { root, key, role }: Memo,
  outer: Context,
  handlers?: Handlers,
): { name: string; values: t.Expression[] } {
  const { names } = outer;
  const builder: Builder = {
    names: new NamePool([names.m]),
    parameters: [],
    values: new Sequence(),
    handlers,
    isView: role === "view",
  };
  const context = { ...outer, builder };
  const name = names.fresh(`build${capitalised(labelOf(root))}`);
  // The key is evaluated first, as a value that the builder does not get.
  if (key) builder.values.add(key, constantOf(key) ? undefined : "key");
  const kept = new Set<string>();
  const body =
    root.type === "List" ? printList(root, context) : printRoot(root, role, context, kept);
  const parameters = [
    ...builder.parameters,
    ...(handlers?.items ?? []).map(({ parameter }) => parameter),
    ...[...kept].map(b.id),
  ];
  outer.builders.push(spaced(b.declare("const", b.id(name), b.arrow(parameters, body))));
  return { name, values: builder.values.items };
}

/** A handler that needs only `$root` of the draw is made from that, once its event comes. */
function printWholeView(node: Memo, outer: Context): t.Expression {
  const { names, perDraw } = outer;
  const reads = (code: t.Node, key: string): boolean =>
    contains(code, (one) => one.type === "Identifier" && one.name === names.find(key));
  const mayWait = (handler: t.Expression): boolean =>
    perDraw !== undefined &&
    !contains(handler, (one) => one.type === "Identifier" && one.name === "arguments") &&
    !perDraw.some((key) => key !== "$root" && reads(handler, key));
  const items: Handlers["items"] = [];
  const { name, values } = printBuilder(node, outer, { mayWait, items });
  const args: t.Expression[] = [names.get("$vnode"), b.id(name)];
  if (values.length + items.length > 0) args.push(b.array(values));
  if (items.length > 0) {
    const all = b.array(items.map(({ value }) => value));
    const data = (): t.Identifier[] =>
      perDraw?.includes("$root") && reads(all, "$root") ? [names.get("$root")] : [];
    args.push(b.arrow(data(), all), ...data());
  }
  return at(
    node.root.type === "Element" ? node.root.span : undefined,
    names.call("memoView", ...args),
  );
}

export function printMemo(node: Memo, outer: Context): t.Expression {
  const { root, key, role } = node;
  const { names } = outer;
  if (role === "view") return printWholeView(node, outer);
  const { name, values } = printBuilder(node, outer);
  const ownKey = key && values.shift();
  const args = [b.id(name), ...(values.length > 0 ? [b.array(values)] : [])];
  const span = root.type === "Element" ? root.span : undefined;
  if (role === "children") return names.call("memoChildren", ...args);
  const isSpread = root.type === "Element" && root.attrs.steps.length > 0 && !soleBindingOf(root);
  if (isSpread) return at(span, names.call("memoSpread", ...args));
  if (role === "row") return at(span, names.call("memoRow", ownKey ?? b.none(), ...args));
  return at(span, ownKey ? names.call("memoKeyed", ownKey, ...args) : names.call("memo", ...args));
}

/**
 * A changed row or view keeps those of its children whose own values are the same. For that, the
 * builder also gets the children and the values of its last build.
 */
function printRoot(
  root: Element,
  role: Memo["role"],
  context: Context & { builder: Builder },
  used: Set<string>,
): t.Expression {
  const { attrs, children } = root;
  const { names, parameters, values } = context.builder;
  const isStraight = children.every(({ type }) => type !== "Script" && type !== "Definition");
  // With another key, the root is a new element, and so must its children be.
  const isSpread = attrs.steps.length > 0;
  const mayBeReplaced = isSpread ? role !== "view" : attrs.members.some(isIdentity);
  if (role === "part" || !isStraight || mayBeReplaced || children.length < 2 || isStatic(root)) {
    return printElement(root, context);
  }
  const [last, old] = [names.fresh("last"), names.fresh("old")];

  const isUnchanged = (index: number): t.Expression =>
    b.binary(b.member(b.id(old), b.number(index)), "===", { ...(parameters[index] ?? b.none()) });

  function printKept(child: Node, index: number): t.Expression[] {
    const start = parameters.length;
    const printed = printChildren([child], context);
    const own = parameters.slice(start);
    if (child.type !== "Element" || own.length > MOST_COMPARED) return printed;
    // A handler that is written in place has a stand-in, which never needs replacing.
    const inline = inlineHandlersOf(child);
    const isInline = values.items
      .slice(values.items.length - own.length)
      .map((value) => inline.includes(withoutTypes(value)));
    const tests = [...own.keys()]
      .filter((offset) => !isInline[offset])
      .map((offset) => isUnchanged(start + offset));
    if (isSpread) tests.unshift(isUnchanged(0));
    used.add(last);
    if (tests.length > 0) used.add(old);
    const isSame = tests.reduce<t.Expression>(
      (all, test) => b.logical(all, "&&", test),
      b.id(last),
    );
    return printed.map((built) =>
      tests.length > 0
        ? b.conditional(isSame, b.member(b.id(last), b.number(index)), built)
        : b.logical(b.optionalMember(b.id(last), b.number(index)), "??", built),
    );
  }

  return printElement(root, context, (nodes) => nodes.flatMap(printKept));
}

/** More comparisons than this would bury the markup. */
const MOST_COMPARED = 4;

const isIdentity = (member: Member): boolean =>
  member.type !== "Prop" || member.key === "key" || member.key === "is";

function inlineHandlersOf(node: Node): t.Node[] {
  if (node.type !== "Element") return [];
  const { members, steps } = node.attrs;
  const own = steps.length > 0 ? [] : members.filter((one) => one.type === "Prop" && one.handler);
  return [
    ...own.map(({ value }) => value).filter(isFunction),
    ...node.children.flatMap(inlineHandlersOf),
  ];
}

/** The first class or id of a subtree's first element, else its tag. */
function labelOf(root: Element | List): string {
  const first = root.type === "List" ? root.children.find((one) => one.type === "Element") : root;
  const [tag = "", label] = first?.selector.replace(/\.p-\w{8}\b|\[.*/gs, "").split(/[.#]/) ?? [];
  return camelCase(label ?? tag, "part");
}
