// Attributes as one object under their written names, for whatever takes them on during the draw.
import type * as t from "@babel/types";
import { escape } from "../../html/escape.js";
import { isEventName } from "../../html/names.js";
import { decodeEntities } from "../analyze/html/entities.js";
import type { Attribute, Attributed } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { at } from "../js/marks.js";
import { constantOf, keyOf, stringOf } from "../js/values.js";
import { classValue, styleValue } from "./class-and-style.js";
import { helper, type Context } from "./context.js";
import { checkHandler, lowerHandler, markInline } from "./handler.js";
import { isJade } from "./jade.js";
import { markConstants } from "./live.js";

type Receiver = "element" | "mixin" | "component" | "dynamic";

/** The value of `name!=value` is HTML source. */
export function unescaped({ value, escape, span }: Attribute, context: Context): t.Expression {
  if (escape) return value;
  const text = stringOf(value);
  if (text !== undefined) return at(span, b.string(decodeEntities(text, "attribute")));
  return constantOf(value) ? value : helper(context, "decode", value);
}

/** Pug hands a mixin its attributes escaped, which shows only to one that looks inside them. */
function escaped({ value, escape: escapes }: Attribute, context: Context): t.Expression {
  const constant = constantOf(value);
  if (!escapes || value.type.endsWith("FunctionExpression")) return value;
  if (!constant) return helper(context, "escape", value);
  return typeof constant.value === "string" ? b.string(escape(constant.value)) : value;
}

export function rawAttributes(
  node: Attributed & { tag?: unknown; svg?: boolean },
  context: Context,
  receiver: Receiver,
  more: readonly t.Expression[] = [],
): t.Expression {
  const isEscaped = context.lowering.template.facts.readsAttributes;
  const element = typeof node.tag === "string" ? { tag: node.tag, svg: !!node.svg } : undefined;

  const valueOf = (attribute: Attribute): t.Expression => {
    if (isEventName(attribute.name)) {
      if (receiver === "component") return lowerHandler(attribute, undefined, context);
      checkHandler(attribute, context);
      const source =
        stringOf(attribute.value) === undefined ? attribute.value : unescaped(attribute, context);
      const value = markInline(source, context);
      return lowerHandler({ ...attribute, value }, element, context);
    }
    if (receiver === "component") return attribute.value;
    return (receiver === "mixin" && isEscaped ? escaped : unescaped)(attribute, context);
  };

  const members: b.Member[] = [];
  const classes = node.attributes.filter(({ name }) => name === "class");
  for (const attribute of node.attributes) {
    const { name, span } = attribute;
    let value: t.Expression;
    if (name === "class") {
      if (attribute !== classes[0]) continue;
      const values = classes.map((one) => unescaped(one, context));
      value = classValue(values, context);
      // In Pug, a mixin that is given a class always finds a string.
      if (receiver === "mixin" && !stringOf(value)) value = helper(context, "string", value);
      if (receiver === "mixin" && isEscaped)
        value = escaped({ ...attribute, value, escape: true }, context);
    } else if (name === "style" && receiver === "mixin") {
      value = styleValue([isEscaped ? attribute.value : valueOf(attribute)], context);
      if (isEscaped) value = escaped({ ...attribute, value }, context);
    } else {
      value = valueOf(attribute);
    }
    const member = b.property(name, value);
    members.push(at(span, member));
    at(span, member.key);
  }

  const marked = (attrs: t.Expression): t.Expression =>
    receiver === "component" ? attrs : markConstants(attrs, context);
  const decodes = isEscaped && receiver !== "mixin" && context.mixin?.mentions.has("attributes");
  const spreads = node.spreads.map((source) => {
    if (receiver !== "component") markLiteralHandlers(source, context);
    return decodes ? helper(context, "decodeAll", source) : marked(source);
  });
  const own = marked(b.object(members));
  const others = [...spreads, ...more];
  const sources = members.length > 0 ? [own, ...others] : others;
  const all = others.length > 0 ? helper(context, "merge", ...sources) : own;
  const becomesText = receiver === "element" || receiver === "dynamic";
  return becomesText && isJade(node.span, context) ? helper(context, "jadeAttrs", all) : all;
}

/** The strings in `&attributes({ onclick: "…" })` are written in the template too. */
function markLiteralHandlers(source: t.Expression, context: Context): void {
  for (const member of source.type === "ObjectExpression" ? source.properties : []) {
    if (member.type === "ObjectProperty" && isEventName(keyOf(member) ?? "")) {
      member.value = markInline(member.value as t.Expression, context);
    }
  }
}
