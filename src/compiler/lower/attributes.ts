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
import { at } from "../js/marks.js";
import { constantOf, isBoolean, isString, stringOf } from "../js/values.js";
import { classValue, styleValue } from "./class-and-style.js";
import { helper, type Context } from "./context.js";
import { checkHabits } from "./habits.js";
import { checkHandler, handlerKind, lowerHandler } from "./handler.js";
import { inOwnSyntax } from "./jade.js";
import { lowerLive } from "./live.js";
import type { Parts } from "./parts.js";
import { rawAttributes, unescaped } from "./raw-attributes.js";

const SELECTOR_WORD = /^[^\s#.[\]]+$/;
/** With attributes in the selector, Mithril 2.2 copies the attrs and drops their symbols. */
const LOSES_MARKS = new Set(["option", "select", "template"]);
const NAMESPACES = /^http:\/\/www\.w3\.org\/(2000\/svg|1998\/Math\/MathML)$/;

export interface Attrs {
  readonly selector: string;
  readonly attrs: t.Expression | undefined;
}

/** May mark the parts live, and add wrappers to them. */
export function lowerAttributes(node: Element, parts: Parts, context: Context): Attrs {
  const attributes = normalised(node, parts.attributes, context);
  if (parts.spreads.length > 0 || attributes.some((one) => needsRuntime(one, node, context))) {
    // Otherwise the attrs themselves say whether they need a diff.
    parts.live ||= node.svg || node.custom || parts.members.length > 0;
    return {
      selector: node.tag,
      attrs: runtimeAttrs({ ...node, attributes, spreads: parts.spreads }, parts, context),
    };
  }

  let selector = node.tag;
  const members: b.Member[] = [];
  const live: b.Member[] = [];
  const classes: t.Expression[] = [];
  const styles: t.Expression[] = [];
  for (const attribute of attributes) {
    const { name, span } = attribute;
    const isHandler = isEventName(name) && handlerKind(attribute.value, context) === "function";
    if (isEventName(name)) checkHandler(attribute, context);
    const value = isHandler ? attribute.value : unescaped(attribute, context);
    const text = stringOf(value);
    const inSelector = LOSES_MARKS.has(node.tag) ? undefined : text;
    const words = name === "class" && classes.length === 0 ? inSelector?.split(" ") : undefined;
    if (words?.every((word) => SELECTOR_WORD.test(word))) selector += `.${words.join(".")}`;
    else if (name === "id" && SELECTOR_WORD.test(inSelector ?? "")) selector += `#${text}`;
    else if (name === "class") classes.push(value);
    else if (name === "style") styles.push(value);
    else if (name === "key") members.unshift(at(span, b.property(name, value)));
    else if (isHandler) {
      if (constantOf(value)) continue;
      parts.live ||= HOOKS.has(name);
      members.push(at(span, b.property(name, lowerHandler(attribute, node, context))));
    } else {
      const shown = inOwnSyntax(attribute, value, context);
      const state = lowerLive(node, name, shown, parts, context);
      const member = state ? undefined : plainMember(node, name, shown, context);
      live.push(...(state ?? []));
      if (member && name === "type" && mayBeBoundedRange(node, value)) {
        live.unshift(at(span, b.property("Type", member.value)));
      } else if (member) members.push(at(span, member));
    }
  }
  classes.push(...parts.classes);
  styles.push(...parts.styles);
  const first = members[0]?.type === "ObjectProperty" && isKey(members[0]) ? 1 : 0;
  if (classes.length > 0)
    members.splice(first, 0, b.property("class", classValue(classes, context)));
  if (styles.length > 0) members.push(b.property("style", styleValue(styles, context)));
  // `type`, `min` and `max` decide what a `value` may be, so it comes after them.
  members.push(...live, ...parts.members);
  return { selector, attrs: members.length > 0 ? b.object(members) : undefined };
}

function mayBeBoundedRange({ tag, attributes }: Element, type: t.Expression): boolean {
  const constant = constantOf(type);
  const isBounded = attributes.some(({ name }) => /^(min|max|step)$/i.test(name));
  return tag === "input" && isBounded && (!constant || isRange(constant.value));
}

const isKey = ({ key }: t.ObjectProperty): boolean =>
  key.type === "Identifier" && key.name === "key";

/** The names as an HTML parser reads them: in one letter case, and of two alike, the first. */
function normalised(
  node: Element,
  attributes: readonly Attribute[],
  context: Context,
): Attribute[] {
  const seen = new Set<string>();
  return attributes.flatMap((attribute) => {
    const { name: written, span } = attribute;
    const lower = lowerCase(written);
    checkHabits(attribute, node, context);
    if (!isAttributeName(written))
      context.report.warn("invalid-attribute-name", span, { name: written });
    if (!isAttributeName(written) || (seen.has(lower) && lower !== "class")) return [];
    seen.add(lower);
    // The properties and events of a custom element have a case of their own.
    const keepsCase = node.custom && !constantOf(attribute.value);
    const name = keepsCase ? written : node.svg ? svgName(written) : lower;
    return name === written ? attribute : { ...attribute, name };
  });
}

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

function runtimeAttrs(node: Element, parts: Parts, context: Context): t.Expression {
  const extra: b.Member[] = [];
  if (parts.classes.length > 0) extra.push(b.property("class", classValue(parts.classes, context)));
  if (parts.styles.length > 0) extra.push(b.property("style", styleValue(parts.styles, context)));
  const source = rawAttributes(node, context, "element", extra.length > 0 ? [b.object(extra)] : []);
  const svg = node.svg ? [context.names.helper("svgName")] : [];
  const attrs = helper(context, "spread", b.string(node.tag), source, ...svg);
  return parts.members.length > 0 ? b.object([b.spread(attrs), ...parts.members]) : attrs;
}

function plainMember(
  node: Element,
  name: string,
  value: t.Expression,
  context: Context,
): t.ObjectProperty | undefined {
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
    return b.property(key, isReady ? value : helper(context, spells ? "aria" : "attr", value));
  }
  const text = (spells ? aria : attr)(constant.value);
  if (text === undefined) return undefined;
  const isAsWritten = constant.value === text || (kind === "boolean" && !isPropertyText);
  return b.property(key, isAsWritten ? value : b.string(text));
}
