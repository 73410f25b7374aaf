// Renderers such as mithril-node-render print a vnode's attrs and children just as they are, and
// know nothing of what pugm does in hooks.
import { lowerCase } from "../html/names.js";
import type { ElementAttrs, ElementVnode } from "./hooks.js";
import { FORCED, OWN_SERVER } from "./marks.js";

type Hook = (this: unknown, vnode: ElementVnode, ...rest: unknown[]) => unknown;

/** Runs `prepare` just before such a renderer prints the element. */
export function whenPrinted(
  attrs: ElementAttrs,
  prepare: (vnode: ElementVnode) => void,
): ElementAttrs {
  const oninit = attrs.oninit as Hook | undefined;
  // They give `oninit` a second argument, to wait for promises with. Mithril gives it none.
  attrs.oninit = function (vnode, ...rest) {
    if (rest.length > 0 && !(OWN_SERVER in vnode)) prepare(vnode);
    return oninit?.call(this, vnode, ...rest);
  } satisfies Hook;
  return attrs;
}

function toAttributes(vnode: ElementVnode): void {
  const given: ElementAttrs = { ...vnode.attrs, ...(vnode.attrs[FORCED] as object) };
  const attrs: ElementAttrs = {};
  for (const [key, value] of Object.entries(given)) {
    const name = key.replace(/^[A-Z]/, lowerCase);
    // What a control shows, under `value`, wins over its default, under `Value`.
    attrs[name] = given[name] ?? value;
  }
  vnode.attrs = attrs;
}

/** Makes them print each attribute once: `value`, and not `Value` beside it. */
export const printable = (attrs: ElementAttrs): ElementAttrs => whenPrinted(attrs, toAttributes);
