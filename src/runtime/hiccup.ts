import type m from "mithril";
import { asAttribute, attributeKey, isBeyondMithril } from "../html/keys.js";
import { isLive, isRange } from "../html/live.js";
import { SVG_TAGS } from "../html/svg.js";
import { component } from "./children.js";
import { element } from "./element.js";
import { forceAttributes, type Forced } from "./forced.js";
import type { ElementAttrs } from "./hooks.js";
import { printable } from "./printing.js";
import { isRecord } from "./validate/values.js";

/** `[selector or component, attrs?, ...children]`, a list of trees, or any Mithril child. */
export type Hiccup = string | number | boolean | null | undefined | object | readonly Hiccup[];

const isVnode = (node: unknown): boolean => isRecord(node) && "tag" in node && "domSize" in node;

const isHead = (head: unknown): head is string =>
  typeof head === "string" ||
  typeof head === "function" ||
  typeof (head as Partial<m.Component> | null)?.view === "function";

/** Whether an entry is an attribute as HTML has it. Any other is left to Mithril. */
const isAttribute = (name: string, value: unknown): value is string | true =>
  (typeof value === "string" || value === true) && !/^(class|className|is|key|style)$/.test(name);

/** On a custom element, text may be meant for a property of its own. */
const mayBeOwnProperty = (name: string): boolean =>
  !/^(on|tag$)/.test(name) && !!globalThis.HTMLElement && !(name in HTMLElement.prototype);

function attrsOf(tag: string, given: ElementAttrs, isForeign: boolean): ElementAttrs {
  const isCustom = tag.includes("-") || "is" in given;
  const attrs: ElementAttrs = {};
  const forced: Forced = {};
  // These come last, because `min` and `max` limit them.
  const type: ElementAttrs = {};
  const live: ElementAttrs = {};
  for (const [name, value] of Object.entries(given)) {
    const text = typeof value === "string" ? value : "";
    if (!isAttribute(name, value)) (isLive(tag, name) ? live : attrs)[name] = value;
    else if (isBeyondMithril(name, isForeign) && name !== "xmlns") forced[name] = text;
    else if (isForeign || /[A-Z]/.test(name)) attrs[name] = isForeign ? text : value;
    else if (name === "type" && isRange(value)) type.Type = value;
    else if (isLive(tag, name)) {
      live[name] = name !== "value" || text;
      live[asAttribute(name)] = text;
    } else if (isCustom && text && mayBeOwnProperty(name)) attrs[name] = text;
    // An `a` may turn out to be in SVG, and Mithril looks at the `type` of an input itself.
    else if (name === "href" || (name === "type" && tag === "input")) attrs[name] = text;
    else attrs[attributeKey(name)] = text;
  }
  return printable(forceAttributes({ ...attrs, ...type, ...live }, forced));
}

function convertElement(
  selector: string,
  given: ElementAttrs,
  rest: unknown[],
  inSvg: boolean,
): m.Vnode {
  const [name = ""] = selector.split(/[#.[]/);
  const tag = name || "div";
  const isForeign = inSvg || tag === "math" || SVG_TAGS.has(tag.toLowerCase());
  const children = rest.map((child) => convert(child, isForeign && tag !== "foreignObject"));
  const suffix = selector.slice(name.length);
  return element(tag, attrsOf(tag, given, isForeign), children, isForeign, suffix);
}

function convert(tree: unknown, inSvg: boolean): m.Children {
  if (isRecord(tree) && isHead(tree.tag) && !isVnode(tree)) {
    return convert([tree.tag, tree.attrs ?? {}, ...[tree.children ?? []].flat()], inSvg);
  }
  if (!Array.isArray(tree)) return tree as m.Children;
  const [head, second] = tree as unknown[];
  if (!isHead(head)) return tree.map((child) => convert(child, inSvg));
  const hasAttrs = isRecord(second) && !isVnode(second);
  const attrs = hasAttrs ? second : {};
  const rest = tree.slice(hasAttrs ? 2 : 1);
  if (typeof head === "string" && head !== "[") return convertElement(head, attrs, rest, inSvg);
  const children = rest.map((child) => convert(child, inSvg));
  return component(head as unknown as m.Component, { ...attrs }, children);
}

/**
 * Turns `["ul.list", { id: "a" }, ["li", "One"]]` into vnodes. A tree can hold scripts and inline
 * handlers, so like `m.trust` it is for trusted input only.
 */
export const hiccup = (tree: Hiccup): m.Children => convert(tree, false);
