// Expressions that are sound in Pug, and that TypeScript takes for mistakes.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { constantOf, stringOf } from "../../js/values.js";
import { any, cast } from "./build.js";
import type { Typing } from "./context.js";
import type { Untyped } from "./untyped.js";

/** An object literal has no index signature, and `window` no fields of the page's own. */
export function loosenOwner(
  node: t.MemberExpression | t.OptionalMemberExpression,
  typing: Typing,
  untyped: Untyped,
): void {
  const { object, property } = node;
  const isWindow =
    typing.helperOf(object) === "lookUp" &&
    /^(window|globalThis)$/.test(stringOf((object as t.CallExpression).arguments[1]) ?? "");
  const isLookUp = node.computed && !constantOf(property);
  const isLoose = isLookUp
    ? (typing.isPlain || untyped.has(property)) && !untyped.has(object)
    : isWindow && typing.isPlain;
  if (isLoose && object.type !== "Super") node.object = cast(object, any());
}

const isLiteral = (node: t.Node): boolean =>
  /^((Object|Array)Expression|(String|Numeric|Null)Literal)$/.test(node.type);

/** A constant at the top of a template is often a switch, so a test may have only one outcome. */
export function loosenTests(node: t.Node, typing: Typing): void {
  const isFixed = (value: t.Node): boolean => {
    const init = typing.bindingOf(value)?.init;
    return isLiteral(value) || (!!init && !!constantOf(init));
  };
  // TypeScript looks through a cast for a literal that is tested, so this takes a call.
  const tested = (value: t.Expression): t.Expression =>
    isLiteral(value) ? b.call(b.id("Boolean"), value) : value;
  if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
    node.test = tested(node.test);
  } else if (node.type === "UnaryExpression" && node.operator === "!") {
    node.argument = tested(node.argument);
  } else if (node.type === "SwitchStatement" && isFixed(node.discriminant)) {
    node.discriminant = cast(node.discriminant, any());
  } else if (node.type === "BinaryExpression" && /^[!=]==?$/.test(node.operator)) {
    if (isFixed(node.left)) node.left = cast(node.left as t.Expression, any());
    if (/^(Object|Array)Expression$/.test(node.right.type)) node.right = cast(node.right, any());
  }
}
