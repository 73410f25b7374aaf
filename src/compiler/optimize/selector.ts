import { constantOf } from "../js/values.js";
import type { Element } from "../lower/tree.js";

/** What Mithril's selector grammar can hold between brackets. */
const NAME = /^[\w:-]+$/;
const VALUE = /^(?!\s)[^\]"'\\\n\r\u2028\u2029]*$/;

/** Mithril does not diff attributes that are all in the selector. */
export function moveIntoSelector(element: Element): Element {
  const { attrs, isLive } = element;
  if (isLive || attrs.steps.length > 0) return element;
  let suffix = "";
  for (const member of attrs.members) {
    const name = member.type === "Prop" ? member.key : "";
    const value = constantOf(member.value)?.value;
    if (name === "key" || name === "__proto__" || !NAME.test(name)) return element;
    if (value === true) suffix += `[${name}]`;
    else if (typeof value === "string" && VALUE.test(value)) suffix += `[${name}=${value}]`;
    else return element;
  }
  element.selector += suffix;
  attrs.members = [];
  return element;
}
