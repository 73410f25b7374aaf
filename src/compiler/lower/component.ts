import type * as view from "../analyze/tree.js";
import { isString } from "../js/values.js";
import { lowerBody, lowerChildren } from "./children.js";
import { directiveMembers } from "./class-and-style.js";
import type { Context } from "./context.js";
import { lowerCode } from "./javascript.js";
import { guardKey, siblings } from "./keys.js";
import { mayHaveKey, partsOf, type Parts } from "./parts.js";
import { rawAttributes } from "./raw-attributes.js";
import type { Attrs, Component, Member, Node } from "./tree.js";

export function lowerComponent(written: view.Component, context: Context): Node {
  const kind = context.scopes.references.get(written.tag)?.referent.kind;
  const node = kind === "element" ? { ...written, dynamic: true } : written;
  const { dynamic, svg, hasCode, span } = node;
  const isLink = kind === "link";
  const tag = lowerCode(node.tag, context);
  const parts = partsOf(node, context);
  const attrs = lowerAttrs(node, parts, context);
  if (isLink) attrs.members = attrs.members.map((member) => spellBoolean(member, context));

  // `m()` takes attrs that have a `tag` for a child.
  const mayHaveTag =
    parts.spreads.length > 0 ||
    [...parts.attributes, ...node.slots].some(({ name }) => name === "tag");
  const call = dynamic ? "dynamic" : mayHaveTag ? "component" : "m";
  const children = siblings(lowerChildren(parts.children, context));
  const component: Component = {
    type: "Component",
    tag,
    call,
    isLink,
    svg,
    attrs,
    children,
    hasCode,
    span,
  };
  return mayHaveKey(parts, context) ? guardKey(component) : component;
}

function lowerAttrs(node: view.Component, parts: Parts, context: Context): Attrs {
  const { span } = node;
  // With no `&attributes` for them to follow, the directives' classes simply join the written ones.
  const joined = parts.spreads.length === 0 ? parts.classes.splice(0) : [];
  const classes = joined.map((value) => ({ name: "class", value, escape: true, span }));
  const own = { attributes: [...parts.attributes, ...classes], spreads: parts.spreads, span };
  const receiver = node.dynamic ? "dynamic" : "component";
  const attrs = rawAttributes(own, receiver, context, directiveMembers(parts, context));

  if (parts.members.length > 0) attrs.steps.push({ type: "Add", members: parts.members });
  const slots = node.slots.map(({ name, parameters, children, span }) => ({
    name,
    parameters: parameters?.map((parameter) => lowerCode(parameter, context)),
    children: parameters
      ? lowerBody(children, "markup", context)
      : lowerChildren(children, context),
    span,
  }));
  if (slots.length > 0) attrs.steps.push({ type: "Slots", slots });
  attrs.steps.push(...parts.steps);
  return attrs;
}

/** Mithril's `Link` hands its attrs to an element, where `aria-current=true` must read "true". */
function spellBoolean(member: Member, { names }: Context): Member {
  if (member.type !== "Prop" || !member.key.startsWith("aria-")) return member;
  return isString(member.value) ? member : { ...member, value: names.call("aria", member.value) };
}
