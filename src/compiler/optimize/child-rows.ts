// Finds the rows for `eachChild`: components whose attrs are known to hold no hook, and whose children
// can be compared by their values.
import { HOOKS } from "../../html/names.js";
import { isKey } from "../lower/nodes.js";
import type { Node } from "../lower/tree.js";
import { hasField, sizeOf } from "./parts.js";
import { valuesOf } from "./plain-rows.js";

const isPlain = (node: Node): boolean =>
  sizeOf(node) >= 0 && !hasField(node) && !valuesOf(node).includes(undefined);

/** `m()` takes a lone child that gives an array for all the children, where a builder would nest it. */
const mayBeArray = ([only, other]: Node[]): boolean =>
  only !== undefined && !other && only.type !== "Element" && only.type !== "Text";

export function isChildRow(node: Node): boolean {
  if (node.type !== "Component" || node.call !== "m" || node.isLink || node.hasCode) return false;
  const { attrs, children } = node;
  return (
    attrs.steps.length === 0 &&
    attrs.members.some((member) => !isKey(member)) &&
    attrs.members.every((member) => member.type === "Prop" && !HOOKS.has(member.key)) &&
    children.every(isPlain) &&
    !mayBeArray(children)
  );
}
