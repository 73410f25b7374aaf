// Mithril sets a property wherever the element has one of that name, which is often not what the
// attribute means. On an HTML element, a key in another letter case is always a true attribute.
import { words } from "./words.js";

/** The key under which Mithril sets a true attribute on an HTML element: `value` gives `Value`. */
export const asAttribute = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** A key that is sure to set the attribute. No property has a name like `data-x`, so that stays. */
export const attributeKey = (name: string): string =>
  /[-:]/.test(name) && !name.startsWith("on") ? name : asAttribute(name);

/**
 * Whether no key both sets and removes the attribute. Asked to remove `xml:lang`, Mithril removes
 * `lang`. And in SVG a name has one letter case only, so the keys that Mithril reserves are lost.
 */
export const isBeyondMithril = (name: string, svg?: unknown): boolean =>
  /^(?!xlink:).*:/.test(name) || (!!svg && /^(on.*|tag|xmlns|contenteditable)$/.test(name));

/** No property has these names, or Mithril passes it over. */
const ALWAYS_ATTRIBUTES = /* @__PURE__ */ words(`
  accesskey colspan crossorigin datetime enterkeyhint for form formaction formmethod frameborder
  height href inputmode is itemprop itemscope itemtype list maxlength minlength novalidate
  playsinline property readonly referrerpolicy rowspan tabindex title usemap width`);

/** The property writes the attribute just as given. Only its removal goes wrong, leaving "null". */
const REFLECTED_STRINGS = /* @__PURE__ */ words(`
  accept action alt autocomplete charset cite dir enctype id label lang loading media method name
  pattern placeholder poster rel role scope src srcset step target`);

const REFLECTED_ON: Record<string, ReadonlySet<string> | undefined> = {
  type: /* @__PURE__ */ words("a button input link script source style"),
  min: /* @__PURE__ */ words("input"),
  max: /* @__PURE__ */ words("input"),
  content: /* @__PURE__ */ words("meta"),
};

const REFLECTED_BOOLEANS = /* @__PURE__ */ words(`
  autofocus autoplay controls defer disabled hidden loop multiple open required`);

/** What is known of a value: that it is always a string, always a boolean, or neither. */
export type Kind = "string" | "boolean" | "unknown";

/** The key under which Mithril sets and removes exactly this attribute of an HTML element. */
export function keyFor(tag: string, name: string, kind: Kind, isConstant: boolean): string {
  const isPlain =
    // A custom element may have any property, and the fields of a form hide the form's own.
    !tag.includes("-") &&
    (tag !== "form" || isConstant) &&
    (ALWAYS_ATTRIBUTES.has(name) ||
      // Mithril sets an input's `type` as an attribute, but writes a boolean there as text.
      (tag === "input" && name === "type" && kind !== "boolean") ||
      (kind === "boolean" && REFLECTED_BOOLEANS.has(name)) ||
      (kind === "string" && REFLECTED_STRINGS.has(name)) ||
      (kind === "string" && Object.hasOwn(REFLECTED_ON, name) && REFLECTED_ON[name]!.has(tag)));
  return isPlain || name === "is" ? name : attributeKey(name);
}
