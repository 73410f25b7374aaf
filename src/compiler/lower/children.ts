import type * as t from "@babel/types";
import { hasCode } from "../analyze/markup.js";
import type { Node } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { at, marks, roleOf, withRole } from "../js/marks.js";
import { camelCase } from "../js/words.js";
import { lowerComponent } from "./component.js";
import { drawName, helper, spill, type Context, type Frame } from "./context.js";
import { lowerEach } from "./each.js";
import { lowerElement } from "./element.js";
import { lowerIf } from "./if.js";
import { lowerBlock, lowerCall, lowerDefinition } from "./mixin.js";
import { lowerScript } from "./script.js";
import { isStatic } from "./static.js";
import { lowerAttributeText, lowerSource, lowerValue } from "./text.js";

/** Lowers siblings to one expression each, added to `children`. Statements go to `context.out`. */
export function lowerChildren(
  nodes: readonly Node[],
  context: Context,
  children: t.Expression[] = [],
): t.Expression[] {
  let settled = 0;
  for (const node of nodes) {
    if (hasCode(node)) settled = settle(children, settled, context);
    if (node.type === "Script") lowerScript(node, context, children);
    else if (node.type === "Definition") context.out.push(...lowerDefinition(node, context));
    else children.push(lowerNode(node, context));
  }
  return children;
}

/** Pug runs top to bottom, so the children from index `from` on are evaluated before more code. */
export function settle(children: t.Expression[], from: number, context: Context): number {
  for (let index = from; index < children.length; index++) {
    const child = children[index]!;
    if (isStatic(child) || marks(child).generated) continue;
    children[index] = spill(context, child, hintFor(child), "children");
  }
  return children.length;
}

/** A name for a variable that holds this child. */
export function hintFor(child: t.Expression): string {
  const role = marks(child).role;
  if (role?.kind === "element") return camelCase(role.tag, "element");
  if (role?.kind === "loop") return "rows";
  const first = child.type === "ArrayExpression" && child.elements[0];
  if (first && first.type !== "SpreadElement") return hintFor(first);
  return child.type === "ConditionalExpression" ? hintFor(child.consequent) : "content";
}

function lowerNode(
  node: Exclude<Node, { type: "Script" | "Definition" }>,
  context: Context,
): t.Expression {
  switch (node.type) {
    case "Element":
      return lowerElement(node, context);
    case "Component":
      return lowerComponent(node, context);
    case "Text":
      return at(node.span, b.string(node.text));
    case "Value":
      return lowerValue(node, context);
    case "AttributeText":
      return lowerAttributeText(node, context);
    case "Source":
      return lowerSource(node, context);
    case "If":
      return lowerIf(node, context);
    case "Each":
      return lowerEach(node, context);
    case "Call":
      return lowerCall(node, context);
    case "Block":
      return lowerBlock(node, context);
    case "Yield":
      return helper(context, "place", drawName(context, "$children"));
  }
}

export const childList = (children: t.Expression[]): t.ArrayExpression =>
  withRole({ kind: "children" }, b.array(children));

/** Several children as the one value that stands for them. */
export const asOne = (children: t.Expression[]): t.Expression =>
  children.length > 1 ? childList(children) : (children[0] ?? b.nil());

/** Wraps a vnode that may have a key, since Mithril refuses one among siblings that have none. */
export const alone = (vnode: t.Expression): t.Expression =>
  withRole({ kind: "lone-key" }, b.array([vnode]));

/** The vnode itself, for where it has no siblings or all of them have keys. */
export const unwrapped = (child: t.Expression): t.Expression =>
  roleOf(child, "lone-key") ? ((child as t.ArrayExpression).elements[0] as t.Expression) : child;

/** `each` sees to the keys of rows, so a row's one root needs no list around it. */
function bareRow(row: t.Expression): t.Expression {
  if (row.type !== "ConditionalExpression" || !roleOf(row, "branch")) return unwrapped(row);
  const { consequent, alternate } = row;
  const isEmpty = alternate.type === "ArrayExpression" && alternate.elements.length === 0;
  return isEmpty && roleOf(consequent, "lone-key")
    ? { ...row, consequent: unwrapped(consequent), alternate: b.nil() }
    : row;
}

/** The body of a function that returns these children. */
export function lowerBody(nodes: readonly Node[], context: Context, isRow = false): t.Statement[] {
  const frame: Frame = { isRow, children: [], exitsEarly: false };
  const out: t.Statement[] = [];
  const jumps = { inLoop: false, inSwitch: false, labels: [], frame };
  const children = lowerChildren(nodes, { ...context, out, jumps }, frame.children);
  // An early exit gives the start of the same list, so that what it keeps stays in place.
  const result = frame.exitsEarly ? childList(children) : asOne(children);
  out.push(b.returns(isRow ? bareRow(result) : result));
  return out;
}

/** A function that gives these children when it is called during the draw. */
export const thunk = (nodes: readonly Node[], context: Context): t.Expression =>
  withRole({ kind: "thunk" }, b.arrow([], lowerBody(nodes, context)));
