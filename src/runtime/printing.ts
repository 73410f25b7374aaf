// Renderers such as mithril-node-render print a vnode's attrs and children just as they are, and
// know nothing of what pugm does in hooks.
import { asAttribute } from "../html/keys.js";
import { LIVE_NAMES } from "../html/live.js";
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
    return oninit ? oninit.call(this, vnode, ...rest) : undefined;
  } satisfies Hook;
  return attrs;
}

function toAttributes(vnode: ElementVnode): void {
  const attrs: ElementAttrs = { ...vnode.attrs, ...(vnode.attrs[FORCED] as object) };
  for (const name of LIVE_NAMES) if (attrs[name] != null) delete attrs[asAttribute(name)];
  vnode.attrs = attrs;
}

/** Makes them print each attribute once: `value`, and not `Value` beside it. */
export const printable = (attrs: ElementAttrs): ElementAttrs => whenPrinted(attrs, toAttributes);
