import type m from "mithril";
import { asAttribute, isBeyondMithril, keyFor } from "../html/keys.js";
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

/** On a custom element text may be meant for a property, but for these, which every element has. */
const UNLIKE_PROPERTY =
  /^(on.+|autocorrect|contenteditable|draggable|hidden|spellcheck|tag|translate)$/;

const isVnode = (node: unknown): boolean => isRecord(node) && "tag" in node && "domSize" in node;

const isHead = (head: unknown): head is string =>
  typeof head === "string" ||
  typeof head === "function" ||
  typeof (head as Partial<m.Component> | null)?.view === "function";

/** Whether an entry is an attribute as HTML has it. Any other is left to Mithril. */
const isAttribute = (name: string, value: unknown): value is string | true =>
  (typeof value === "string" || value === true) && !/^(class|className|is|key|style)$/.test(name);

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
    } else if (isCustom && text && !UNLIKE_PROPERTY.test(name)) attrs[name] = text;
    else attrs[keyFor(tag, name, "unknown", false)] = text;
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
