// What the parts of a view are to a builder: made by it, given to it, or in the way of skipping.
import { HOOKS } from "../../html/names.js";
import type { Helper } from "../js/names.js";
import { constantOf, isBoolean, isString } from "../js/values.js";
import { childListsOf, isStatic } from "../lower/nodes.js";
import type { Element, Member, Node, Step } from "../lower/tree.js";

/** The bindings whose controls can be put right without a diff. */
const SELF_CONTAINED = new Set<Helper>([
  "bindCheckbox",
  "bindDate",
  "bindEmail",
  "bindNumber",
  "bindText",
]);

/** An element's binding, if that is all that keeps it from being skipped. */
export function soleBindingOf({
  attrs,
  children,
}: Element): (Step & { type: "Apply" }) | undefined {
  const [step, other] = attrs.steps;
  if (step?.type !== "Apply" || other || !SELF_CONTAINED.has(step.helper)) return undefined;
  const arePlain = attrs.members.every(
    (member) => member.type === "Prop" && member.key !== "key" && !HOOKS.has(member.key),
  );
  return arePlain && children.length === 0 ? step : undefined;
}

/** With one of these, a link may be another element, or need a diff on each draw. */
const SPECIAL_ON_LINK =
  /^(key|is|selector|params|options|value|checked|selected.*|contenteditable)$/i;

/** An object may have changed inside. Mithril takes only a string for `href`, and `class` is made one. */
const isPlainOnLink = (member: Member): boolean =>
  member.type === "Prop" &&
  !SPECIAL_ON_LINK.test(member.key) &&
  !HOOKS.has(member.key) &&
  (/^(href|class|aria-.*)$/.test(member.key) ||
    member.handler !== undefined ||
    constantOf(member.value) !== undefined ||
    isString(member.value) ||
    isBoolean(member.value));

/** A `Link` that draws the same for the same values, as long as the router's prefix stays. */
export const isPlainLink = (node: Node): boolean =>
  node.type === "Component" &&
  node.isLink &&
  node.call === "m" &&
  !node.hasCode &&
  node.attrs.steps.length === 0 &&
  node.attrs.members.every(isPlainOnLink) &&
  node.children.every((child) => sizeOf(child) >= 0);

/** The elements, components and loops that a subtree always has, or `-Infinity` if it needs a diff. */
export function sizeOf(node: Node): number {
  const sum = (nodes: Node[]): number => nodes.reduce((all, one) => all + sizeOf(one), 0);
  switch (node.type) {
    case "Component":
    case "Loop":
      return 1;
    case "Element":
      return node.isLive && !soleBindingOf(node) ? -Infinity : 1 + sum(node.children);
    case "List":
      return sum(node.children);
    case "Script":
      return sum(node.runs.flatMap(({ position, nodes }) => (position === "top" ? nodes : [])));
    default:
      return 0;
  }
}

/** Under a `Memo`, whether the builder makes this node itself, and does not get it as a value. */
export const isBuiltInPlace = (node: Node): boolean =>
  node.type === "Element" ||
  node.type === "Text" ||
  isPlainLink(node) ||
  (node.type === "Memo" && node.role === "part" && !node.key && isStatic(node.root)) ||
  (node.type === "List" && !node.offset) ||
  (node.type === "If" && node.isStatic === true) ||
  (node.type === "Wrapper" && /^(trust|trustRows)$/.test(node.wrap));

/** Whether a builder of this node makes a bound field. */
export const hasField = (node: Node): boolean =>
  (node.type === "Element" && soleBindingOf(node) !== undefined) ||
  childListsOf(node).some((nodes) => nodes.some(hasField));
