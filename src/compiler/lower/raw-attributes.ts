// Attributes as one object under their written names, for whatever takes them on during the draw.
import type * as t from "@babel/types";
import { escape } from "../../html/escape.js";
import { isEventName } from "../../html/names.js";
import { decodeEntities } from "../analyze/html/entities.js";
import type { Attribute, Attributed, Element } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { at } from "../js/notes.js";
import { constantOf, keyOf, stringOf } from "../js/values.js";
import { classValue, styleValue } from "./class-and-style.js";
import type { Context } from "./context.js";
import { handlerProp, markInline } from "./handler.js";
import { isJade } from "./jade.js";
import { constantNames } from "./live.js";
import { apply, prop } from "./nodes.js";
import type { Attrs, Prop, Step } from "./tree.js";

export type Receiver = "element" | "mixin" | "component" | "dynamic";

/** The value of `name!=value` is HTML source. */
export function unescaped({ value, escape, span }: Attribute, { names }: Context): t.Expression {
  if (escape) return value;
  const text = stringOf(value);
  if (text !== undefined) return at(span, b.string(decodeEntities(text, "attribute")));
  return constantOf(value) ? value : names.call("decode", value);
}

function escaped(value: t.Expression, { names }: Context): t.Expression {
  const constant = constantOf(value);
  if (value.type.endsWith("FunctionExpression")) return value;
  if (!constant) return names.call("escape", value);
  return typeof constant.value === "string" ? b.string(escape(constant.value)) : value;
}

/** Pug hands a mixin its attributes escaped, which shows only to one that looks inside them. */
function forMixin(attribute: Attribute, context: Context): t.Expression {
  const isEscaped = context.template.facts.readsAttributes;
  const written = isEscaped ? attribute.value : unescaped(attribute, context);
  const value = attribute.name === "style" ? styleValue([written], context) : written;
  return isEscaped && attribute.escape ? escaped(value, context) : value;
}

function classProp(all: Attribute[], receiver: Receiver, context: Context): Prop {
  const values = all.map((one) => unescaped(one, context));
  let value = classValue(values, context);
  if (receiver === "mixin") {
    // In Pug, a mixin that is given a class always finds a string.
    if (!stringOf(value)) value = context.names.call("string", value);
    if (context.template.facts.readsAttributes) value = escaped(value, context);
  }
  return prop("class", value, all[0]?.span);
}

/** `more` comes after every `&attributes`. */
export function rawAttributes(
  node: Attributed,
  receiver: Receiver,
  context: Context,
  more: readonly Prop[] = [],
  element?: Element,
): Attrs {
  const classes = node.attributes.filter(({ name }) => name === "class");
  const members = node.attributes.flatMap((attribute): Prop | [] => {
    const { name, value, span } = attribute;
    if (name === "class")
      return attribute === classes[0] ? classProp(classes, receiver, context) : [];
    if (isEventName(name)) {
      if (receiver === "component") return handlerProp(attribute, undefined, context);
      const source = stringOf(value) === undefined ? value : unescaped(attribute, context);
      return handlerProp({ ...attribute, value: markInline(source, context) }, element, context);
    }
    if (receiver === "component") return prop(name, value, span);
    return prop(name, (receiver === "mixin" ? forMixin : unescaped)(attribute, context), span);
  });

  const steps: Step[] = [];
  const constants = constantNames(members.map(({ key, value }) => [key, value]));
  if (receiver !== "component" && constants.length > 0)
    steps.push(apply("constants", ...constants));
  const sources = node.spreads.map((source) => spreadSource(source, receiver, context));
  if (more.length > 0) sources.push(b.object(more.map(({ key, value }) => b.property(key, value))));
  if (sources.length > 0) steps.push({ type: "Merge", sources });
  const becomesText = receiver === "element" || receiver === "dynamic";
  if (becomesText && isJade(node.span, context)) steps.push(apply("jadeAttrs"));
  return { members, steps };
}

/** The argument of one `&attributes`. */
function spreadSource(source: t.Expression, receiver: Receiver, context: Context): t.Expression {
  const { names, template, mixin, scopes } = context;
  let entries: [string, t.Node][] = [];
  const isLiteral = source.type === "ObjectExpression" && receiver !== "component";
  for (const member of isLiteral ? source.properties : []) {
    const name = keyOf(member);
    // A spread or a computed key may replace any member before it.
    if (name === undefined) entries = [];
    if (name === undefined || member.type !== "ObjectProperty") continue;
    entries.push([name, member.value]);
    // The string in `&attributes({ onclick: "…" })` is written in the template too.
    if (isEventName(name)) member.value = markInline(member.value as t.Expression, context);
  }
  const mayBeEscaped =
    template.facts.readsAttributes &&
    mixin &&
    scopes.mixinVariables.get(mixin)?.includes("attributes");
  if (mayBeEscaped && receiver !== "mixin") return names.call("decodeAll", source);
  const constants = constantNames(entries);
  return constants.length > 0 ? names.call("constants", source, ...constants) : source;
}
