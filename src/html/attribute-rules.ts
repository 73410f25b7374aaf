// What each key of an element's attrs becomes in HTML, worked out without a DOM.
import { isAttributeName, lowerCase } from "./names.js";
import { BARE, BOOLEAN, ENUMERATED, RENAMED, UNPRINTED } from "./properties.js";
import { attributeHtml, escapeValue } from "./serialize.js";
import { styleText } from "./style-object.js";

/** An attribute's text, `true` for one without a value, or `false` for no attribute. */
export type AttributeValue = string | boolean;

const asText = (value: unknown): AttributeValue =>
  typeof value === "boolean" ? value : String(value);

const asStyle = (value: unknown): AttributeValue =>
  (typeof value === "object" && value ? styleText(value) : String(value)) || false;

function converterFor(key: string, isProperty: boolean): (value: unknown) => AttributeValue {
  if (key === "style") return asStyle;
  if (!isProperty) return asText;
  if (BOOLEAN.has(key)) return Boolean;
  if (key === "hidden") return (value) => (value === "until-found" ? value : Boolean(value));
  const [yes, no] = ENUMERATED.get(key) ?? [];
  if (yes && no) return (value) => (value ? yes : no);
  return /^(value$|contentEditable$|aria[A-Z])/.test(key) ? String : asText;
}

export class AttributeRule {
  private readonly convert: (value: unknown) => AttributeValue;
  /** The HTML before a string that is printed as it is, if the attribute does that. */
  private readonly start: string | undefined;

  constructor(
    readonly name: string,
    key = name,
    isProperty = false,
  ) {
    this.convert = converterFor(key, isProperty);
    const keepsText = [asText, asStyle, String].includes(this.convert);
    this.start = keepsText ? ` ${name}="` : undefined;
  }

  valueFor(value: unknown): AttributeValue {
    const shown = this.convert(value);
    return shown === "" && BARE.has(this.name) ? true : shown;
  }

  /** The attribute with the space before it, or nothing. */
  html(value: unknown): string {
    if (typeof value === "string" && value && this.start)
      return `${this.start}${escapeValue(value)}"`;
    const shown = isPrinted(value) && this.valueFor(value);
    return shown === false ? "" : attributeHtml(this.name, shown);
  }
}

export const isPrinted = (value: unknown): boolean => value != null && typeof value !== "function";

/**
 * The rule for a key, or `null` if it leaves no attribute. Mithril sets properties only until an
 * `svg`, a `math` or an `xmlns` gives it a namespace.
 */
export function ruleFor(
  key: string,
  isHtml: boolean,
  setsProperties: boolean,
): AttributeRule | null {
  if (/^(on|key$|textContent$)/.test(key) || (setsProperties && UNPRINTED.has(key))) return null;
  let name = key === "className" ? "class" : key;
  if (isHtml && setsProperties) name = RENAMED.get(key) ?? key.replace(/^aria(?=[A-Z])/, "aria-");
  if (isHtml) name = lowerCase(name);
  return isAttributeName(name) ? new AttributeRule(name, key, setsProperties) : null;
}
