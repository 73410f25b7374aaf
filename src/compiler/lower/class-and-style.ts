import type * as t from "@babel/types";
import * as b from "../js/build.js";
import { constantOf, keyOf, stringOf } from "../js/values.js";
import { helper, type Context } from "./context.js";

/** The value as a string that is not empty, or `undefined`, if that takes no helper. */
function direct(value: t.Expression): t.Expression | undefined {
  const constant = constantOf(value);
  if (constant) return !constant.value ? b.none() : stringOf(value) ? value : undefined;
  if (value.type === "LogicalExpression" && value.operator === "&&") {
    const right = direct(value.right);
    return right && b.conditional(value.left, right, b.none());
  }
  if (value.type === "TemplateLiteral") return value.quasis[0]!.value.raw ? value : undefined;
  if (value.type !== "ConditionalExpression") return undefined;
  const [consequent, alternate] = [direct(value.consequent), direct(value.alternate)];
  return consequent && alternate && { ...value, consequent, alternate };
}

/** `{ done: test }` as `test ? "done" : undefined`. */
function directToggle(value: t.Expression): t.Expression | undefined {
  const [member, other] = value.type === "ObjectExpression" ? value.properties : [];
  const name = member && !other && keyOf(member);
  if (!name || member.type !== "ObjectProperty") return undefined;
  return b.conditional(member.value as t.Expression, b.string(name), b.none());
}

export function classValue(values: t.Expression[], context: Context): t.Expression {
  const texts = values.map(stringOf);
  if (!texts.includes(undefined)) return direct(b.string(texts.filter(Boolean).join(" ")))!;
  const [only, other] = values as [t.Expression, ...t.Expression[]];
  if (other) return helper(context, "classes", b.array(values));
  return direct(only) ?? directToggle(only) ?? helper(context, "classes", only);
}

export function styleValue(values: t.Expression[], context: Context): t.Expression {
  const [only, other] = values as [t.Expression, ...t.Expression[]];
  if (other) return helper(context, "style", b.array(values));
  return direct(only) ?? helper(context, "style", only);
}
