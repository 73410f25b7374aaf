import m from "mithril";
import { afterDraw, type ElementAttrs } from "./hooks.js";
import { CONTENT, FORCED } from "./marks.js";
import { isRecord } from "./validate/values.js";

/** `[selector or component, attrs?, ...children]`, a list of trees, or any Mithril child. */
export type Hiccup = string | number | boolean | null | undefined | object | readonly Hiccup[];

/** Text in these means one thing as an attribute, and another as the property that Mithril sets. */
const UNLIKE_PROPERTY =
  /^(on\w+|autocorrect|contenteditable|draggable|hidden|muted|spellcheck|tag|translate)$/;

const isVnode = (node: unknown): boolean => isRecord(node) && "tag" in node && "domSize" in node;

const isHead = (head: unknown): head is string =>
  typeof head === "string" ||
  typeof head === "function" ||
  typeof (head as Partial<m.Component> | null)?.view === "function";

/** On an HTML element, Mithril makes an attribute of a key in another letter case. */
const asAttribute = (name: string): string => name[0]!.toUpperCase() + name.slice(1);

function htmlAttrs(tag: string, given: ElementAttrs): ElementAttrs {
  const attrs: ElementAttrs = {};
  const live: ElementAttrs = {};
  for (const [name, value] of Object.entries(given)) {
    const isBare = value === "" || (value === true && !UNLIKE_PROPERTY.test(name));
    if (/^(value|checked|selected)$/.test(name) && (isBare || typeof value === "string")) {
      if (!/^(select|textarea)$/.test(tag)) attrs[asAttribute(name)] = value;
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

/** What an element's parent is: HTML, SVG or MathML, or an SVG element that holds HTML. */
type Parent = "html" | "foreign" | "foreignObject";

function element(selector: string, given: ElementAttrs, rest: unknown[], parent: Parent): m.Vnode {
  const tag = /^[^#.[]*/.exec(selector)![0];
  const isForeign = parent === "foreign" || tag === "svg" || tag === "math";
  const inside = !isForeign ? "html" : tag === "foreignObject" ? tag : "foreign";
  const children = rest.map((child) => convert(child, inside));
  const attrs = isForeign ? foreignAttrs(given) : htmlAttrs(tag, given);
  if (parent === "foreignObject" && !isForeign) attrs.xmlns ??= "http://www.w3.org/1999/xhtml";
  if (tag !== "template" || isForeign) return m(selector, attrs, children);
  attrs[CONTENT] = children;
  return m(
    selector,
    afterDraw<HTMLTemplateElement>(attrs, ({ dom }) => m.render(dom.content as never, children)),
  );
}

function convert(tree: unknown, parent: Parent): m.Children {
  if (isRecord(tree) && isHead(tree.tag) && !isVnode(tree)) {
    return convert([tree.tag, tree.attrs ?? {}, ...[tree.children ?? []].flat()], parent);
  }
  if (!Array.isArray(tree)) return tree as m.Children;
  const [head, second] = tree as unknown[];
  if (!isHead(head)) return tree.map((child) => convert(child, parent));
  const hasAttrs = isRecord(second) && !isVnode(second);
  const attrs = hasAttrs ? second : {};
  const rest = tree.slice(hasAttrs ? 2 : 1);
  if (typeof head === "string" && head !== "[") return element(head, attrs, rest, parent);
  // m() would take attrs that have a field called `tag` for a child.
  const vnode = m(
    head,
    { key: attrs.key as string },
    rest.map((child) => convert(child, parent)),
  );
  return Object.assign(vnode, { attrs: { ...attrs } });
}

/**
 * Turns `["ul.list", { id: "a" }, ["li", "One"]]` into vnodes. A tree can hold scripts and inline
 * handlers, so like `m.trust` it is for trusted input only.
 */
export const hiccup = (tree: Hiccup): m.Children => convert(tree, "html");
