import type { Attribute } from "./tree.js";

/** `scoped`, `scoped=true` or `scoped="scoped"`. With a computed value, a `style` is an element. */
export const isScopedMark = ({ name, value }: Attribute): boolean =>
  name === "scoped" &&
  (!value ||
    value.node.type === "StringLiteral" ||
    (value.node.type === "BooleanLiteral" && value.node.value));

export const isScopedStyle = (tag: { name: unknown; attributes: readonly Attribute[] }): boolean =>
  tag.name === "style" && tag.attributes.some(isScopedMark);
