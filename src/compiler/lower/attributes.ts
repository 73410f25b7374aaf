// An element's attributes, as the selector and the attrs that put Pug's attributes in the DOM.
import type * as t from "@babel/types";
import { isBeyondMithril, keyFor } from "../../html/keys.js";
import { isRange } from "../../html/live.js";
import {
  HOOKS,
  isAttributeName,
  isEventName,
  lowerCase,
  spellsBooleans,
} from "../../html/names.js";
import { svgName } from "../../html/svg.js";
import { aria, attr } from "../../html/values.js";
import type { Attribute, Element } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { constantOf, isBoolean, isString, stringOf } from "../js/values.js";
import { classValue, directiveMembers, styleValue } from "./class-and-style.js";
import type { Context } from "./context.js";
import { handlerKind, handlerProp } from "./handler.js";
import { inOwnSyntax } from "./jade.js";
import { lowerLive } from "./live.js";
import { prop } from "./nodes.js";
import type { Parts } from "./parts.js";
import { rawAttributes, unescaped } from "./raw-attributes.js";
import type { Attrs, Member, Prop } from "./tree.js";

const SELECTOR_WORD = /^[^\s#.[\]]+$/;
/** With attributes in the selector, Mithril 2.2 copies the attrs and drops their symbols. */
const LOSES_MARKS = new Set(["option", "select", "template"]);
const NAMESPACES = /^http:\/\/www\.w3\.org\/(2000\/svg|1998\/Math\/MathML)$/;

/** May mark the parts live, and add steps to them. */
export function lowerAttributes(
  node: Element,
  parts: Parts,
  context: Context,
): { selector: string; attrs: Attrs } {
  const attributes = normalised(node, parts.attributes, context);
  if (parts.spreads.length > 0 || attributes.some((one) => needsRuntime(one, node, context))) {
    return { selector: node.tag, attrs: runtimeAttrs(node, attributes, parts, context) };
  }

  let selector = node.tag;
  const first: Member[] = [];
  const members: Member[] = [];
  // `type`, `min` and `max` decide what a `value` may be, so it comes after them.
  const last: Member[] = [];
  const classes: t.Expression[] = [];
  const styles: t.Expression[] = [];
  for (const attribute of attributes) {
    const { name, span } = attribute;
    if (isEventName(name) && handlerKind(attribute.value, context) === "function") {
      if (constantOf(attribute.value)) continue;
      parts.isLive ||= HOOKS.has(name);
      members.push(handlerProp(attribute, node, context));
      continue;
    }
    const value = unescaped(attribute, context);
    const text = LOSES_MARKS.has(node.tag) ? undefined : stringOf(value);
    const words = name === "class" && classes.length === 0 ? text?.split(" ") : undefined;
    if (words?.every((word) => SELECTOR_WORD.test(word))) selector += `.${words.join(".")}`;
    else if (name === "id" && SELECTOR_WORD.test(text ?? "")) selector += `#${text}`;
    else if (name === "class") classes.push(value);
    else if (name === "style") styles.push(value);
    else if (name === "key") first.push(prop(name, value, span));
    else {
      const shown = inOwnSyntax(attribute, value, context);
      const state = lowerLive(node, name, shown, parts, context);
      const member = state ? undefined : plainProp(node, attribute, shown, context);
      last.push(...(state ?? []));
      if (member && name === "type" && mayBeBoundedRange(node, value)) {
        last.unshift({ ...member, key: "Type" });
      } else if (member) members.push(member);
    }
  }
  classes.push(...parts.classes);
  styles.push(...parts.styles);
  if (classes.length > 0) first.push(prop("class", classValue(classes, context)));
  if (styles.length > 0) members.push(prop("style", styleValue(styles, context)));
  return {
    selector,
    attrs: { members: [...first, ...members, ...last, ...parts.members], steps: [] },
  };
}

/** A range starts in the middle of the bounds that it has when it gets its type. */
function mayBeBoundedRange({ tag, attributes }: Element, type: t.Expression): boolean {
  const constant = constantOf(type);
  const isBounded = attributes.some(({ name }) => /^(min|max|step)$/i.test(name));
  return tag === "input" && isBounded && (!constant || isRange(constant.value));
}

/** The names as an HTML parser reads them: in one letter case, and of two alike, the first. */
function normalised(node: Element, attributes: Attribute[], { report }: Context): Attribute[] {
  const seen = new Set<string>();
  const kept: Attribute[] = [];
  for (const attribute of attributes) {
    const { name: written, span } = attribute;
    const lower = lowerCase(written);
    if (!isAttributeName(written)) report.warn("invalid-attribute-name", span, { name: written });
    if (!isAttributeName(written) || (seen.has(lower) && lower !== "class")) continue;
    seen.add(lower);
    // The properties and events of a custom element have a case of their own.
    const keepsCase = node.custom && !constantOf(attribute.value);
    const name = keepsCase ? written : node.svg ? svgName(written) : lower;
    kept.push(name === written ? attribute : { ...attribute, name });
  }
  return kept;
}

/** Whether only the draw can tell how to set the attribute. */
function needsRuntime({ name, value }: Attribute, node: Element, context: Context): boolean {
  if (isEventName(name)) {
    const kind = handlerKind(value, context);
    return kind === "either" || (kind === "inline" && node.svg) || !name.startsWith("on");
  }
  if (node.svg && name === "xmlns") return !NAMESPACES.test(stringOf(value) ?? "");
  // A name with a colon can be set, so it only matters where it may have to be removed.
  const staysSet = /^(?!on).*:/.test(name) && (constantOf(value) || isString(value));
  if (isBeyondMithril(name, node.svg) && !staysSet) return true;
  if (!node.custom || /^(class|style|key)$/.test(name)) return false;
  return /^(value|checked|selected)$/.test(name) || !(constantOf(value) || isString(value));
}

function runtimeAttrs(
  node: Element,
  attributes: Attribute[],
  parts: Parts,
  context: Context,
): Attrs {
  const { members, spreads } = parts;
  // Otherwise the attrs themselves say whether they need a diff.
  parts.isLive ||= node.svg || node.custom || members.length > 0;
  const own = { attributes, spreads, span: node.span };
  const attrs = rawAttributes(own, "element", context, directiveMembers(parts, context), node);
  const after = node.svg ? [context.names.helper("svgName")] : [];
  attrs.steps.push({ type: "Apply", helper: "spread", before: [b.string(node.tag)], after });
  if (members.length > 0) attrs.steps.push({ type: "Add", members });
  return attrs;
}

function plainProp(
  node: Element,
  { name, span }: Attribute,
  value: t.Expression,
  { names }: Context,
): Prop | undefined {
  const spells = spellsBooleans(name);
  const constant = constantOf(value);
  // Mithril gives a true attribute the right value for a boolean too.
  const kind =
    isBoolean(value) && !spells ? "boolean" : constant || isString(value) ? "string" : "unknown";
  const key = node.svg ? name : keyFor(node.custom ? "-" : node.tag, name, kind, !!constant);
  // Under these keys Mithril would write `true` as text.
  const isPropertyText = kind === "boolean" && /^(title$|xlink:)/.test(name);
  if (!constant) {
    const isReady = kind !== "unknown" && !isPropertyText;
    return prop(key, isReady ? value : names.call(spells ? "aria" : "attr", value), span);
  }
  const text = (spells ? aria : attr)(constant.value);
  if (text === undefined) return undefined;
  const isAsWritten = constant.value === text || (kind === "boolean" && !isPropertyText);
  return prop(key, isAsWritten ? value : b.string(text), span);
}
