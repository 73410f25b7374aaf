// The attributes that Mithril would give an element, worked out without a DOM.
import { AttributeRule, isPrinted, ruleFor, type AttributeValue } from "../html/attribute-rules.js";
import { asAttribute } from "../html/keys.js";
import { LIVE_NAMES } from "../html/live.js";
import { isAttributeName } from "../html/names.js";
import { BOOLEAN, ENUMERATED, hasTextProperty, REFLECTED, RENAMED } from "../html/properties.js";
import type { ElementAttrs } from "../runtime/hooks.js";
import { FORCED, PROPS } from "../runtime/marks.js";
import { cached } from "./cached.js";
import { type Attributes, type ElementNode } from "./nodes.js";

/** The attrs, with those properties of `data-prop` that HTML can show. */
export function withProperties(tag: string, attrs: ElementAttrs): ElementAttrs {
  if (!attrs[PROPS]) return attrs;
  const [props, trusted] = attrs[PROPS] as [object?, boolean?];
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

const rules = (isHtml: boolean, setsProperties: boolean): ((key: string) => AttributeRule | null) =>
  cached((key) => ruleFor(key, isHtml, setsProperties));

/** For an HTML element outside `svg` and `math`. */
export const usualRule = rules(true, true);
export const foreignRule = rules(false, false);
const embeddedRule = rules(true, false);

/** Gives an element the attributes that Mithril would, with a control's live state among them. */
export function setAttributes(
  element: ElementNode,
  attrs: ElementAttrs,
  setsProperties: boolean,
): void {
  const isHtml = element.namespace === "html";
  const ruleOf = !isHtml ? foreignRule : setsProperties ? usualRule : embeddedRule;
  for (const key of Object.keys(attrs)) {
    const value = attrs[key];
    const rule = isPrinted(value) && ruleOf(key);
    if (!rule) continue;
    if (setsProperties && key === "text" && hasTextProperty(element.tag)) continue;
    // A custom element gets an object as a property.
    const mayBeProperty = isHtml && typeof value === "object" && key !== "style";
    if (mayBeProperty && (element.tag.includes("-") || attrs.is != null)) continue;
    const { name } = rule;
    // What a control shows wins over the attribute that holds its default.
    if (key !== name && LIVE_NAMES.includes(name) && attrs[name] != null) continue;
    const shown = rule.valueFor(value);
    // Where both are on, the attribute keeps its text, as in `checked="checked"`.
    const written = shown === true && LIVE_NAMES.includes(key) && attrs[asAttribute(key)];
    set(element.attrs, name, typeof written === "string" && written ? written : shown);
  }
  if (!attrs[FORCED]) return;
  for (const [name, value] of Object.entries(attrs[FORCED])) {
    if (value == null || !isAttributeName(name)) continue;
    set(element.attrs, name, new AttributeRule(name).valueFor(value));
  }
}

function set(attributes: Attributes, name: string, value: AttributeValue): void {
  if (value === false) attributes.delete(name);
  else attributes.set(name, value);
}
