import type * as t from "@babel/types";
import { marks } from "../js/marks.js";
import { constantOf } from "../js/values.js";

/** Whether lowered children, or attrs, are the same on every draw and need no diff. */
export function isStatic(node: t.Node | null): boolean {
  if (!node || constantOf(node)) return true;
  if (node.type === "ObjectExpression") {
    return node.properties.every(
      (member) => member.type === "ObjectProperty" && !!constantOf(member.value),
    );
  }
  const { role } = marks(node);
  if (role?.kind === "children") return (node as t.ArrayExpression).elements.every(isStatic);
  return (
    role?.kind === "element" && !role.live && (node as t.CallExpression).arguments.every(isStatic)
  );
}
