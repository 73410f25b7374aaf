import type * as t from "@babel/types";
import * as b from "../js/build.js";
import { constantOf, entriesOf, stringOf } from "../js/values.js";
import type { Context } from "./context.js";
import { prop } from "./nodes.js";
import type { Prop } from "./tree.js";

/** The value as a string that is not empty, or `undefined`, if that takes no helper. */
function direct(value: t.Expression): t.Expression | undefined {
  const constant = constantOf(value);
  if (constant) return !constant.value ? b.none() : stringOf(value) ? value : undefined;
  if (value.type === "LogicalExpression" && value.operator === "&&") {
    const right = direct(value.right);
    return right && b.conditional(value.left, right, b.none());
  }
  if (value.type === "TemplateLiteral") return value.quasis[0]?.value.raw ? value : undefined;
  if (value.type !== "ConditionalExpression") return undefined;
  const [consequent, alternate] = [direct(value.consequent), direct(value.alternate)];
  return consequent && alternate && { ...value, consequent, alternate };
}

/** `{ done: test }` as `test ? "done" : undefined`. */
function directToggle(value: t.Expression): t.Expression | undefined {
  const [entry, other] = entriesOf(value) ?? [];
  return entry?.[0] && !other ? b.conditional(entry[1], b.string(entry[0]), b.none()) : undefined;
}

export function classValue(values: t.Expression[], { names }: Context): t.Expression {
  const texts = values.map(stringOf);
  const joined = texts.includes(undefined) ? undefined : texts.filter(Boolean).join(" ");
  if (joined !== undefined) return joined ? b.string(joined) : b.none();
  const [only, other] = values;
  if (!only || other) return names.call("classes", b.array(values));
  return direct(only) ?? directToggle(only) ?? names.call("classes", only);
}

export function styleValue(values: t.Expression[], { names }: Context): t.Expression {
  const [only, other] = values;
  if (!only || other) return names.call("style", b.array(values));
  return direct(only) ?? names.call("style", only);
}

/** The `class` and the `style` that these values make, as far as there are any. */
export function directiveMembers(
  { classes, styles }: { classes: t.Expression[]; styles: t.Expression[] },
  context: Context,
): Prop[] {
  const members: Prop[] = [];
  if (classes.length > 0) members.push(prop("class", classValue(classes, context)));
  if (styles.length > 0) members.push(prop("style", styleValue(styles, context)));
  return members;
}
