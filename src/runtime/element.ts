// What the compiler does for an element's content, for tags that are only known during the draw.
import m from "mithril";
import { holdsFallback } from "../html/elements.js";
import { xhtml } from "./children.js";
import { inertContent, templateContent } from "./content.js";
import type { ElementAttrs } from "./hooks.js";
import { followContent } from "./live.js";

const isText = (child: m.Children): boolean =>
  Array.isArray(child) ? child.every(isText) : Object(child) !== child;

/** `suffix` is the rest of a selector, such as `.a#b`. */
export function element(
  tag: string,
  attrs: ElementAttrs,
  children: m.Children,
  isForeign: boolean,
  suffix = "",
): m.Vnode {
  if (isForeign) {
    if (tag === "foreignObject") xhtml(children);
  } else if (tag === "textarea") followContent(attrs);
  else if (tag === "template" || (holdsFallback(tag) && !isText(children))) {
    (tag === "template" ? templateContent : inertContent)(attrs, children);
    children = [];
  }
  if (suffix || tag === "input") return m(tag + suffix, attrs, children);
  // Mithril keeps every selector that it has seen, so names from data would pile up on a server.
  const vnode = m("div", attrs, children);
  vnode.tag = tag;
  return vnode;
}
