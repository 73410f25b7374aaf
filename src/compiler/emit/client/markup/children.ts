import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import { at } from "../../../js/notes.js";
import { constantOf, stringOf } from "../../../js/values.js";
import { camelCase } from "../../../js/words.js";
import { childListsOf, hasCode, isStatic, value } from "../../../lower/nodes.js";
import type { Definition, List, Node, Script, Wrapper } from "../../../lower/tree.js";
import { isBuiltInPlace } from "../../../optimize/parts.js";
import { printAttrs } from "./attrs.js";
import { asOne, Sequence, type Context, type Frame } from "./context.js";
import { printIf, printLoop } from "./control.js";
import { lift, printMemo } from "./memo.js";
import { printCall, printDefinition } from "./mixin.js";
import { printScript } from "./script.js";
import { printComponent, printElement } from "./tag.js";

/** Adds an expression to `children` for each node. Statements go to `context.out`. */
export function printChildren(
  nodes: readonly Node[],
  context: Context,
  children = new Sequence("children"),
): t.Expression[] {
  for (const node of nodes) {
    if (hasCode(node)) settle(children, context);
    if (node.type === "Script") printScript(node, context, children);
    else if (node.type === "Definition") printDefinition(node, context);
    else children.add(printChild(node, context), isStatic(node) ? undefined : hintFor(node));
  }
  return children.items;
}

/** Evaluates what is waiting, before statements that could change what it gives. */
export const settle = (children: Sequence, context: Context): void =>
  (context.builder?.values ?? children).settle(context);

/** The body of a function that returns these children. `finish` may wrap what it returns. */
export function printBody(
  nodes: readonly Node[],
  outer: Context,
  finish: (result: t.Expression, statements: t.Statement[]) => t.Expression = (result) => result,
  join?: Frame["join"],
): t.Statement[] {
  const frame = { children: new Sequence("children"), exitsEarly: false, join };
  const context: Context = { ...outer, out: [], frame, builder: undefined };
  const children = printChildren(nodes, context, frame.children);
  // An early exit gives the start of the same list, so that what it keeps stays in place.
  const result = finish((join ?? (frame.exitsEarly ? b.array : asOne))(children), context.out);
  return [...context.out, b.returns(result)];
}

/** A name for a variable that holds this child. */
export function hintFor(node: Node | undefined): string {
  if (node?.type === "Element") return camelCase(node.tag, "element");
  if (node?.type === "Memo") return hintFor(node.root);
  if (node?.type === "Loop") return "rows";
  const isGroup = node?.type === "List" || node?.type === "If";
  return isGroup ? hintFor(childListsOf(node)[0]?.[0]) : "content";
}

type Child = Exclude<Node, Script | Definition>;

function printChild(node: Child, context: Context): t.Expression {
  if (!context.builder || isBuiltInPlace(node)) return printNode(node, context);
  const value = printNode(node, { ...context, builder: undefined });
  return node.type === "Loop"
    ? lift(value, context, "rows", true)
    : lift(value, context, "content");
}

function printNode(node: Child, context: Context): t.Expression {
  switch (node.type) {
    case "Text":
      return at(node.span, b.string(node.text));
    case "Value":
      return node.isSoleYield
        ? context.names.call(
            context.onlyYields ? "onlyYield" : "placeOnce",
            context.names.get("$children"),
            context.names.get("$vnode"),
          )
        : node.value;
    case "Element":
      return printElement(node, context);
    case "Component":
      return printComponent(node, context);
    case "AttributeText":
      return printAttrs(node.attrs, context);
    case "List":
      return printList(node, context);
    case "Wrapper":
      return at(node.span, printWrapper(node, context));
    case "If":
      return printIf(node, context);
    case "Loop":
      return printLoop(node, context);
    case "Call":
      return printCall(node, context);
    case "Block":
      return at(node.span, b.optionalCall(b.id("block")));
    case "Memo":
      return printMemo(node, context);
  }
}

const MOST_HOLES_WRITTEN = 3;

export function printList({ children, offset = 0 }: List, context: Context): t.Expression {
  const items = printChildren(children, context);
  return offset > MOST_HOLES_WRITTEN
    ? context.names.call("shifted", b.number(offset), b.array(items))
    : b.array([...Array.from({ length: offset }, b.nil), ...items]);
}

function printWrapper({ wrap, children, scope }: Wrapper, context: Context): t.Expression {
  const { names } = context;
  // A builder is given the text, since the user's own object may change inside.
  const asText = (node: Node): Node =>
    node.type === "Value" && !constantOf(node.value)
      ? value(names.call("string", node.value))
      : node;
  const isRaw = context.builder && wrap === "trustRows";
  const items = printChildren(isRaw ? children.map(asText) : children, context);
  if (wrap === "concatenate") return b.template(items.map((item) => stringOf(item) ?? item));
  if (wrap === "trust") return b.call(b.member(names.mithril(), "trust"), asOne(items));
  return names.call(wrap, asOne(items), ...(scope ? [b.string(scope)] : []));
}
