import m from "mithril";
import { component, templateContent, xhtml } from "./children.js";
import { afterDraw, type ElementAttrs } from "./hooks.js";
import { FORCED } from "./marks.js";
import { isRecord } from "./validate/values.js";

/** `[selector or component, attrs?, ...children]`, a list of trees, or any Mithril child. */
export type Hiccup = string | number | boolean | null | undefined | object | readonly Hiccup[];

/** Text in these means one thing as an attribute, and another as the property that Mithril sets. */
const UNLIKE_PROPERTY =
  /^(on\w+|autocorrect|contenteditable|draggable|hidden|spellcheck|tag|translate)$/;

const isVnode = (node: unknown): boolean => isRecord(node) && "tag" in node && "domSize" in node;

const isHead = (head: unknown): head is string =>
  typeof head === "string" ||
  typeof head === "function" ||
  typeof (head as Partial<m.Component> | null)?.view === "function";

/** On an HTML element, Mithril makes an attribute of a key in another letter case. */
const asAttribute = (name: string): string => name[0]!.toUpperCase() + name.slice(1);

function htmlAttrs(given: ElementAttrs): ElementAttrs {
  const attrs: ElementAttrs = {};
  const live: ElementAttrs = {};
  for (const [name, value] of Object.entries(given)) {
    const isBare = value === "" || (value === true && !UNLIKE_PROPERTY.test(name));
    if (/^(value|checked|selected|muted)$/.test(name) && (isBare || typeof value === "string")) {
      attrs[asAttribute(name)] = value;
      live[name] = name !== "value" || (isBare ? "" : value);
    } else if (
      isBare
        ? /^(?!class$|key$|style$)[a-z]+$/.test(name)
        : typeof value === "string" && UNLIKE_PROPERTY.test(name)
    ) {
      attrs[asAttribute(name)] = value;
    } else attrs[name] = value;
  }
  // Last, because `min` and `max` limit the value.
  return { ...attrs, ...live };
}

/** Mithril drops a handler that is text, and SVG's names have one letter case only. */
function foreignAttrs(given: ElementAttrs): ElementAttrs {
  const inline = Object.entries(given).filter(
    ([name, value]) => name.startsWith("on") && typeof value === "string",
  );
  if (!inline[0]) return { ...given };
  return afterDraw<Element>({ ...given, [FORCED]: Object.fromEntries(inline) }, ({ dom }) =>
    inline.forEach(([name, value]) => dom.setAttribute(name, value as string)),
  );
}

function element(selector: string, given: ElementAttrs, rest: unknown[], inSvg: boolean): m.Vnode {
  const tag = /^[^#.[]*/.exec(selector)![0];
  const isForeign = inSvg || tag === "svg" || tag === "math";
  const holdsHtml = tag === "foreignObject";
  const children = rest.map((child) => convert(child, isForeign && !holdsHtml));
  if (isForeign) return m(selector, foreignAttrs(given), holdsHtml ? xhtml(children) : children);
  const attrs = htmlAttrs(given);
  if (tag === "template") return m(selector, templateContent(attrs, children));
  return m(selector, attrs, children);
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
  if (typeof head === "string" && head !== "[") return element(head, attrs, rest, inSvg);
  const children = rest.map((child) => convert(child, inSvg));
  return component(head as unknown as m.Component, { ...attrs }, children);
}

/**
 * Turns `["ul.list", { id: "a" }, ["li", "One"]]` into vnodes. A tree can hold scripts and inline
 * handlers, so like `m.trust` it is for trusted input only.
 */
export const hiccup = (tree: Hiccup): m.Children => convert(tree, false);
