// An ordinary element can be printed as a start tag, whatever is inside it, and an end tag.
import { lowerCase } from "../html/names.js";
import { EMPTY, isTagName, SPECIAL, SPECIAL_KEYS } from "../html/serialize.js";
import type { ElementAttrs } from "../runtime/hooks.js";
import { CONTENT, PROPS } from "../runtime/marks.js";
import { setAttributes } from "./attributes.js";
import { cached } from "./cached.js";
import { settleControl } from "./controls.js";
import type { ElementNode } from "./nodes.js";

/** The name in lower case and its tags, or `null` if such an element is never ordinary. */
export const ordinaryTag = cached((name) => {
  const tag = lowerCase(name);
  if (!isTagName(name) || SPECIAL.has(tag)) return null;
  return { tag, start: `<${tag}>`, end: EMPTY.has(tag) ? undefined : `</${tag}>` };
});

export function areOrdinary(attrs: ElementAttrs): boolean {
  for (const key in attrs) if (SPECIAL_KEYS.has(key)) return false;
  return !(PROPS in attrs || CONTENT in attrs);
}

/** The element with its attributes, and without its children. */
export function emptyElement(tag: string, attrs: ElementAttrs): ElementNode {
  const element: ElementNode = { tag, namespace: "html", attrs: new Map(), children: [] };
  setAttributes(element, attrs, true);
  settleControl(element, attrs);
  return element;
}
