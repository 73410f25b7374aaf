import type * as t from "@babel/types";
import { HTML } from "../../html/elements.js";
import { hasCode } from "../analyze/markup.js";
import type { Component } from "../analyze/tree.js";
import { fail } from "../../diagnostics/diagnostic.js";
import { closest } from "../../diagnostics/suggest.js";
import * as b from "../js/build.js";
import { at, withRole } from "../js/marks.js";
import { isString, keyOf } from "../js/values.js";
import { alone, childList, lowerChildren } from "./children.js";
import { classValue, styleValue } from "./class-and-style.js";
import { ask, helper, mithril, spill, under, type Context } from "./context.js";
import { applyDirectives } from "./directives/index.js";
import { mayHaveKey, siblings } from "./element.js";
import { forwardAttrs } from "./forwarded.js";
import { checkSyntax } from "./habits.js";
import { partsOf, type Parts } from "./parts.js";
import { rawAttributes } from "./raw-attributes.js";

export function lowerComponent(node: Component, context: Context): t.Expression {
  const parts = partsOf(node);
  for (const attribute of node.attributes) checkSyntax(attribute, context);
  applyDirectives(parts, context);
  forwardAttrs(parts, context);
  const asLink = (): void => spellBooleans(written, context);
  let tag = node.dynamic ? node.tag : named(node.tag as t.Identifier, node, context, asLink);
  if (node.hasCode && node.dynamic) tag = spill(context, tag, "tag", "value");
  const written = lowerAttrs(node, parts, context);
  let attrs = written;
  const hasAttrs = attrs.type !== "ObjectExpression" || attrs.properties.length > 0;
  const isPlain =
    parts.spreads.length === 0 && !parts.attributes.some(({ name }) => name === "tag");
  const hasTagSlot = node.slots.some(({ name }) => name === "tag");
  if (hasAttrs && parts.children.some(hasCode)) attrs = spill(context, attrs, "attrs", "attrs");
  const lowered = lowerChildren(parts.children, under(context, true));
  const children = lowered.length > 0 ? [siblings(lowered, context)] : [];

  let call: t.Expression;
  if (node.dynamic) {
    const svg = node.svg ? [children[0] ?? b.nil(), context.names.helper("svgName")] : children;
    call = helper(context, "dynamic", tag, attrs, ...svg);
  } else if (isPlain && !hasTagSlot) {
    // Alone, a child that is null would be taken for the attrs, and is no loss.
    call = b.call(mithril(context), tag, ...(hasAttrs ? [attrs] : []), ...children);
  } else {
    call = helper(context, "component", tag, attrs, ...children);
  }
  const vnode = at(node.span, withRole({ kind: "component" }, call));
  return mayHaveKey(parts, context) ? alone(vnode) : vnode;
}

function lowerAttrs(node: Component, parts: Parts, context: Context): t.Expression {
  const { span } = node;
  const attributes = [...parts.attributes];
  const extra: b.Member[] = [];
  if (parts.classes.length > 0 && parts.spreads.length === 0) {
    attributes.push(
      ...parts.classes.map((value) => ({ name: "class", value, escape: true, span })),
    );
  } else if (parts.classes.length > 0) {
    extra.push(b.property("class", classValue(parts.classes, context)));
  }
  if (parts.styles.length > 0) extra.push(b.property("style", styleValue(parts.styles, context)));
  const more = extra.length > 0 ? [b.object(extra)] : [];
  const receiver = node.dynamic ? "dynamic" : "component";
  let attrs = at(
    span,
    rawAttributes({ ...node, attributes, spreads: parts.spreads }, context, receiver, more),
  );

  const members = [...parts.members];
  const slotsHaveCode = node.slots.some((slot) => slot.children.some(hasCode));
  if (slotsHaveCode && attributes.length + parts.spreads.length > 0) {
    attrs = spill(context, attrs, "attrs", "attrs");
  }
  for (const slot of node.slots) {
    // A fragment is a vnode, so `= slot` places it whatever it holds.
    const content = childList(lowerChildren(slot.children, under(context, true)));
    let value: t.Expression = b.call(b.member(mithril(context), "fragment"), b.object([]), content);
    if (slotsHaveCode) value = spill(context, value, "slot", "value");
    members.push(at(slot.span, b.property(slot.name, value)));
  }
  if (attrs.type === "ObjectExpression") attrs.properties.push(...members);
  else if (members.length > 0) attrs = b.object([b.spread(attrs), ...members]);
  return parts.wrappers.reduce((inner, wrap) => wrap(inner), attrs);
}

/** Mithril's `Link` hands its attrs to an element, where `aria-current=true` must read "true". */
function spellBooleans(attrs: t.Expression, context: Context): void {
  if (attrs.type !== "ObjectExpression") return;
  for (const member of attrs.properties) {
    if (member.type !== "ObjectProperty" || !keyOf(member)?.startsWith("aria-")) continue;
    const value = member.value as t.Expression;
    if (!isString(value)) member.value = helper(context, "aria", value);
  }
}

function named(
  tag: t.Identifier,
  { span }: Component,
  context: Context,
  asLink: () => void,
): t.Expression {
  const { name } = tag;
  return ask(tag, {
    declaredOnly: true,
    answer(meaning, declared) {
      if (meaning) return meaning.value;
      if (name === "Link") {
        asLink();
        return b.member(b.member(mithril(context), "route"), "Link");
      }
      const guess = closest(
        name,
        declared().filter((known) => /^[A-Z]/.test(known)),
      );
      const element = HTML.has(name.toLowerCase()) ? name.toLowerCase() : undefined;
      const hint = guess ?? element;
      return fail("unknown-component", span, {
        name,
        hint: hint ? `Did you mean \`${hint}\`? ` : "",
      });
    },
  });
}
