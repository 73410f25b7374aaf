// Turns attributes whose names are only known during the draw into Mithril's attrs. The compiler
// does the same ahead of time for the names that it knows, from the same facts in src/html.
import m from "mithril";
import { asAttribute, attributeKey, isBeyondMithril } from "../html/keys.js";
import { isLive, isRange } from "../html/live.js";
import { HOOKS, isAttributeName, isEventName, lowerCase, spellsBooleans } from "../html/names.js";
import { aria, attr, classes, style } from "../html/values.js";
import { component } from "./children.js";
import { indeterminate } from "./directives/indeterminate.js";
import { element } from "./element.js";
import { forceAttributes, forceProperties, type Forced } from "./forced.js";
import type { ElementAttrs } from "./hooks.js";
import {
  liveChecked,
  liveMuted,
  liveSelected,
  liveValue,
  ownValue,
  resync,
  startValue,
} from "./live.js";
import { CONSTANTS, JADE, PLAIN, SCOPE } from "./marks.js";
import type { Written } from "./merge.js";
import { printable } from "./printing.js";
import type { AttrsOf, Untyped } from "./types.js";

/** pugm's own attrs, which `&attributes($attrs)` brings along, and the indexes of a list. */
const NO_ATTRIBUTE = /^(\$(model|opts|context|validation|ctrl|(model|view)name)|\d+|__proto__)$/;

/**
 * Says that an element is in SVG. It is `svgName`, handed in so that only pages with SVG carry its
 * table, or `true` to keep the names as they are written.
 */
type InSvg = boolean | ((written: string) => string);

/** A constant is only the starting state, for which an attribute is enough where HTML has one. */
function liveAttrs(tag: string, name: string, value: unknown, isConstant?: boolean): ElementAttrs {
  if (name === "muted") return liveMuted(value);
  if (name === "value") return (isConstant && tag === "input" ? ownValue : liveValue)(value);
  if (isConstant) return { [asAttribute(name)]: attr(value) };
  return (name === "checked" ? liveChecked : liveSelected)(value);
}

export function spread(tag: string, source: object, svg?: InSvg): ElementAttrs {
  const { [CONSTANTS]: constants, [JADE]: jade } = source as Written;
  const attrs: ElementAttrs = {};
  const custom = !svg && (tag.includes("-") || "is" in source);
  const properties: ElementAttrs = {};
  const live: ElementAttrs = {};
  let forced: Forced | undefined;
  for (const [written, value] of Object.entries(source)) {
    const name = lowerCase(written);
    if (!isAttributeName(name) || NO_ATTRIBUTE.test(name)) continue;
    const isObject = Object(value) === value && !(value instanceof String);
    if (name === "key" || name === "is") attrs[name] = value;
    else if (name === "class") attrs.class = classes(value);
    else if (name === "style") attrs.style = style(value);
    else if (isEventName(name) && !(value instanceof String)) {
      if (isObject) attrs[custom && /^on/.test(written) ? written : name] = value;
    } else if (custom && isObject) {
      // Mithril sets a property in time for `connectedCallback`, but only one that exists.
      const known = globalThis.customElements?.get(tag)?.prototype ?? {};
      const isSafe = written in known && !/^(tag|on.*|.*HTML|__.*)$/.test(written);
      (isSafe ? attrs : properties)[written] = value;
    } else {
      const shown: unknown = jade ? jade(value, name) : value;
      const text = (): string | undefined => (spellsBooleans(name) ? aria : attr)(shown);
      const key = typeof svg === "function" ? svg(written) : svg ? written : name;
      if (isBeyondMithril(name, svg)) (forced ??= {})[key] = text();
      else if (svg) attrs[key] = text();
      else if (tag === "option" && name === "value") Object.assign(live, ownValue(shown));
      else if (!isLive(tag, name)) attrs[attributeKey(name)] = text();
      else Object.assign(live, liveAttrs(tag, name, shown, constants?.includes(written)));
      if (custom && /^(value|checked|selected)$/.test(name)) properties[name] = value;
    }
  }
  const { Type } = attrs;
  if (isRange(Type)) {
    delete attrs.Type;
    attrs.Type = Type;
  }
  Object.assign(attrs, live);
  if ("Indeterminate" in attrs) indeterminate(attrs, constants?.includes("indeterminate"));
  const isSpecial = forced || Object.keys(live).length;
  attrs[PLAIN] = !isSpecial && !custom && !Object.keys(attrs).some((name) => HOOKS.has(name));
  forceAttributes(attrs, forced);
  if (custom) forceProperties(attrs, properties);
  if (live.value != null && constants?.some((name) => lowerCase(name) === "value")) {
    startValue(attrs);
  } else if ((tag === "select" ? live.value : live.selected) != null) resync(attrs);
  return isSpecial ? printable(attrs) : attrs;
}

export const scopeIfElement = <Attrs>(attrs: Attrs, scope: string): Attrs => ({
  ...attrs,
  [SCOPE]: scope,
});

/** `#{tag}`: an element's name, or a component. */
export function dynamic<Tag>(
  tag: Tag,
  attrs: AttrsOf<Tag>,
  children?: m.Children,
  svg?: InSvg,
): m.Vnode {
  if (SCOPE in Object(attrs)) {
    const { [SCOPE]: scope, ...own } = attrs as ElementAttrs;
    if (Object(tag) !== tag || tag === m.route?.Link) own.class = classes([own.class, scope]);
    attrs = own as AttrsOf<Tag>;
  }
  if (Object(tag) === tag) return component<Untyped>(tag, attrs as Untyped, children);
  // Mithril would take "<" for trusted HTML, and a DOM refuses most other names.
  if (typeof tag !== "string" || !/^[a-z][\w:-]*$/i.test(tag)) {
    throw Error(`pugm: "${tag}" is neither a tag name nor a component`);
  }
  const name = svg ? tag : tag.toLowerCase();
  const inSvg = svg || name === "svg" || name === "math";
  return element(name, spread(name, attrs as object, inSvg), children ?? [], !!inSvg);
}
