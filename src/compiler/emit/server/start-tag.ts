// Which elements can be written as HTML ahead of time, and the attributes that those get.
import type * as t from "@babel/types";
import { ruleFor } from "../../../html/attribute-rules.js";
import { lowerCase } from "../../../html/names.js";
import { EMPTY, escapeValue, isTagName, SPECIAL, SPECIAL_KEYS } from "../../../html/serialize.js";
import { HTML_IN_SVG } from "../../../html/svg.js";
import * as b from "../../js/build.js";
import { constantOf, isString } from "../../js/values.js";
import type { Element, Member, Node, Prop } from "../../lower/tree.js";

/** The hooks that a server runs, and keys that Mithril or a plain object treats in a way of its own. */
const NEEDS_VNODE = /^(oninit|onremove|is|value|className|__proto__|\d+)$/;

const SELECTOR_PART = /([#.])([^#.[\]]+)|\[([^=\]]+)(?:=([^\]]*))?\]/g;

export const propsOf = ({ attrs }: Element): Prop[] =>
  attrs.members.filter((member) => member.type === "Prop");

/** The attrs that Mithril reads from the selector, in its order. */
function selectorAttrs({ selector }: Element): Map<string, t.Expression> {
  const attrs = new Map<string, t.Expression>();
  const classes: string[] = [];
  for (const [, sign, word, name, text] of selector.matchAll(SELECTOR_PART)) {
    const [key = "", value] = sign ? [sign === "#" ? "id" : "class", word] : [name, text];
    if (key === "class") classes.push(value ?? "");
    else attrs.set(key, value === undefined ? b.boolean(true) : b.string(value));
  }
  if (classes.length > 0) attrs.set("class", b.string(classes.join(" ")));
  return attrs;
}

export function hasKnownAttributes(element: Element, inSvg: boolean): boolean {
  const { tag, attrs, drawnBy } = element;
  const isKnown = (member: Member): boolean =>
    member.type === "Prop" &&
    // A custom element gets an object as a property.
    (!tag.includes("-") ||
      !!member.handler ||
      !!constantOf(member.value) ||
      isString(member.value));
  if (drawnBy || attrs.steps.length > 0 || !attrs.members.every(isKnown)) return false;
  const inSelector = [...selectorAttrs(element).keys()].filter((key) => key !== "class");
  const keys = [...inSelector, ...propsOf(element).map(({ key }) => key)];
  const names = keys.map((key) => ruleFor(key, !inSvg, !inSvg)?.name ?? key);
  const isSpecial = (key: string): boolean =>
    NEEDS_VNODE.test(key) || (SPECIAL_KEYS.has(key) && !(inSvg && key === "xmlns"));
  return isTagName(tag) && !keys.some(isSpecial) && new Set(names).size === names.length;
}

/** An `svg` is written whole or not at all, since what a value places in it must be drawn as SVG. */
function isWritableSvg(node: Node): boolean {
  if (node.type !== "Element") return node.type === "Text";
  const holdsHtml = HTML_IN_SVG.has(lowerCase(node.tag));
  return (
    hasKnownAttributes(node, true) &&
    node.children.every((child) => (holdsHtml ? child.type === "Text" : isWritableSvg(child)))
  );
}

export function isWritable(element: Element): boolean {
  const tag = lowerCase(element.tag);
  if (element.tag === "svg") return isWritableSvg(element);
  // pugm/server has to find these, to add the sheets of scoped styles.
  if (tag === "html" || tag === "head") return false;
  if (SPECIAL.has(tag) || (EMPTY.has(tag) && element.children.length > 0)) return false;
  return hasKnownAttributes(element, false);
}

export type Part = string | t.Expression;

/**
 * The attributes, in the order that `m()` puts them in. `own` are the element's attrs, and `call`
 * makes a call of one of the output's methods.
 */
export function printAttributes(
  element: Element,
  own: ReadonlyMap<string, t.Expression>,
  inSvg: boolean,
  call: (method: "attribute" | "svgAttribute" | "moreClasses", ...args: t.Expression[]) => Part,
): Part[] {
  const attrs = selectorAttrs(element);
  const addedClass = attrs.has("class") ? own.get("class") : undefined;
  for (const [key, value] of own) if (key !== "class") attrs.set(key, value);
  const onlyClass = addedClass ? undefined : own.get("class");
  if (onlyClass) attrs.set("class", onlyClass);
  const isTypeFirst = element.tag === "input" && element.attrs.members.length > 0;
  const rank = (key: string): number => (isTypeFirst && key === "type" ? 0 : 1);

  return [...attrs]
    .sort(([x], [y]) => rank(x) - rank(y))
    .flatMap(([key, value]): Part[] => {
      const rule = ruleFor(key === "class" ? "className" : key, !inSvg, !inSvg);
      const constant = constantOf(value);
      if (!rule) return [];
      if (!constant) return [call(inSvg ? "svgAttribute" : "attribute", b.string(key), value)];
      if (key !== "class" || !addedClass) return [rule.html(constant.value)];
      return [` class="${escapeValue(`${constant.value}`)}`, call("moreClasses", addedClass), '"'];
    });
}
