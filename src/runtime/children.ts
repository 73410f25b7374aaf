import m from "mithril";
import type { ElementAttrs } from "./hooks.js";
import { place } from "./place.js";
import type { AnyComponent, AttrsOf, Shown } from "./types.js";

/** A vnode always has a field that is `undefined`, and JSON never does. */
const isVnode = (value: unknown): value is m.Vnode =>
  (value as m.Vnode | undefined)?.tag != null &&
  "domSize" in (value as object) &&
  ((value as m.VnodeDOM).domSize === undefined ||
    Object.values(value as object).includes(undefined));

const holdsVnode = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(holdsVnode) : isVnode(value);

function child(value: unknown): m.Children {
  if (!Array.isArray(value))
    return value == null || typeof value === "boolean" ? null : text(value);
  return value.map((item) => (isVnode(item) ? place(item) : child(item)));
}

/** `= value`: Pug's text for any value, but for vnodes, which are placed as they are. */
export function text<Value, Result = never>(value: Value & Shown<Value, Result>): m.Children;
export function text(value: unknown): m.Children {
  if (typeof value === "string" || typeof value === "number") return value;
  if (isVnode(value)) return value.key == null ? place(value) : [place(value)];
  return holdsVnode(value) ? child(value) : "" + ((value ?? "") as string);
}

/** A branch's children, after the places that the branches before it take. */
export const shifted = (offset: number, children: m.Children[]): m.Children[] =>
  Array<m.Children>(offset).concat(children);

/** `m()` would take attrs that have a `tag` for a child. */
export function component<Tag extends AnyComponent, Model = never>(
  tag: Tag,
  attrs: AttrsOf<Tag, Model> & { $model?: Model },
  children?: m.Children,
): m.Vnode {
  const { key } = attrs as { key?: string };
  const vnode = m(tag as m.Component, { key }, children ?? []);
  vnode.attrs = attrs as object;
  return vnode;
}

/** An HTML parser ignores a newline at the start of a `pre` or a `textarea`. */
export function dropNewline(children: m.Children): m.Children {
  let started = false;
  return (function drop(node: m.Children): m.Children {
    if (started || node == null || node === "") return node;
    if (Array.isArray(node)) return node.map(drop);
    started = true;
    if (typeof node === "string") return node.replace(/^(\r\n?|\n)/, "");
    const { tag, children: html } = node as m.Vnode;
    return tag === "<" ? m.trust(`${html}`.replace(/^(\r\n?|\n)/, "")) : node;
  })(children);
}

/** Puts the children of a `foreignObject` in HTML's namespace, without adding an attribute. */
export function xhtml(node: m.Children): m.Children {
  const vnode = node as m.Vnode<ElementAttrs>;
  if (Array.isArray(node)) node.forEach(xhtml);
  else if (vnode?.tag === "[") xhtml(vnode.children);
  else if (typeof vnode?.tag === "string" && !/^(svg|math)$/.test(vnode.tag)) {
    const value = "http://www.w3.org/1999/xhtml";
    vnode.attrs = Object.defineProperty({ ...vnode.attrs }, "xmlns", { value });
  }
  return node;
}
