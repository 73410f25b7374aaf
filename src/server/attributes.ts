// The attributes that Mithril would give an element, worked out without a DOM.
import { asAttribute } from "../html/keys.js";
import { LIVE_NAMES } from "../html/live.js";
import { isAttributeName, lowerCase } from "../html/names.js";
import {
  BARE,
  BOOLEAN,
  ENUMERATED,
  hasTextProperty,
  REFLECTED,
  RENAMED,
  UNPRINTED,
} from "../html/properties.js";
import type { ElementAttrs } from "../runtime/hooks.js";
import { FORCED, PROPS } from "../runtime/marks.js";
import { type Attributes, type ElementNode } from "./nodes.js";
import { styleText } from "./style.js";

/** The attrs, with those properties of `data-prop` that HTML can show. */
export function withProperties(tag: string, attrs: ElementAttrs): ElementAttrs {
  const [props, trusted] = (attrs[PROPS] ?? []) as [object?, boolean?];
  if (!props) return attrs;
  const shown = Object.entries(props).filter(
    ([name]) =>
      [REFLECTED, BOOLEAN, ENUMERATED, RENAMED].some((table) => table.has(name)) ||
      /^aria[A-Z]/.test(name) ||
      (name === "text" && hasTextProperty(tag)) ||
      (trusted && /^(innerHTML|srcdoc)$/.test(name)),
  );
  return { ...attrs, ...Object.fromEntries(shown) };
}

/** The attribute's value, or `false` for none. */
function valueOf(key: string, value: unknown, isProperty: boolean): string | boolean {
  if (key === "style")
    return (typeof value === "object" ? styleText(value!) : String(value)) || false;
  if (isProperty && BOOLEAN.has(key)) return Boolean(value);
  if (isProperty && key === "hidden") return value === "until-found" ? value : Boolean(value);
  if (isProperty && ENUMERATED.has(key)) return ENUMERATED.get(key)![value ? 0 : 1]!;
  if (isProperty && /^(value$|contentEditable$|aria[A-Z])/.test(key)) return String(value);
  return typeof value === "boolean" ? value : String(value);
}

function nameOf(key: string, isProperty: boolean): string {
  if (!isProperty) return key === "className" ? "class" : key;
  return RENAMED.get(key) ?? key.replace(/^aria(?=[A-Z])/, "aria-");
}

/** Gives an element the attributes that Mithril would, with a control's live state among them. */
export function setAttributes(
  element: ElementNode,
  attrs: ElementAttrs,
  setsProperties: boolean,
): void {
  const isHtml = element.namespace === "html";
  const isCustom = isHtml && (element.tag.includes("-") || attrs.is != null);
  for (const [key, value] of Object.entries(attrs)) {
    if (value == null || typeof value === "function" || /^(on|key$|textContent$)/.test(key))
      continue;
    if (setsProperties && UNPRINTED.has(key)) continue;
    if (setsProperties && key === "text" && hasTextProperty(element.tag)) continue;
    if (isCustom && typeof value === "object" && key !== "style") continue;
    const name = isHtml ? lowerCase(nameOf(key, setsProperties)) : nameOf(key, false);
    // What a control shows wins over the attribute that holds its default.
    if (key !== name && LIVE_NAMES.includes(name) && attrs[name] != null) continue;
    const shown = valueOf(key, value, setsProperties);
    // Where both are on, the attribute keeps its text, as in `checked="checked"`.
    const written = shown === true && LIVE_NAMES.includes(key) && attrs[asAttribute(key)];
    set(element.attrs, name, typeof written === "string" ? written : shown);
  }
  for (const [name, value] of Object.entries(attrs[FORCED] ?? {})) {
    if (value != null) set(element.attrs, name, valueOf(name, value, false));
  }
}

function set(attributes: Attributes, name: string, value: string | boolean): void {
  if (value === false) attributes.delete(name);
  else if (isAttributeName(name))
    attributes.set(name, value === "" && BARE.has(name) ? true : value);
}
