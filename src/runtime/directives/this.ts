// `data-bind:this`.
import { before, type ElementAttrs } from "../hooks.js";
import { write, type Target } from "./target.js";
import { read } from "./values.js";

interface Drawn {
  dom?: Element | null | undefined;
  state: object;
}

/** By the state of a vnode, which lasts from draw to draw: the element, and where it was put. */
const held = new WeakMap<object, [dom: Element, target: Target]>();

function release({ state }: Drawn): void {
  const [dom, target] = held.get(state) ?? [];
  held.delete(state);
  // Another element may have taken the place already, as when two rows swap.
  if (target && read(target[0], target[1]) === dom) write(target, null);
}

function hold({ state }: Drawn, dom: Drawn["dom"], target: Target): void {
  const old = held.get(state)?.[1];
  if (!dom || old?.[0] !== target[0] || old[1] !== target[1]) release({ state });
  if (!dom) return;
  held.set(state, [dom, target]);
  if (read(target[0], target[1]) !== dom) write(target, dom);
}

/** Mithril runs the hooks of a parent before those of its children, so no hook here is early enough. */
function whenDrawn(vnode: Drawn, use: (dom: Drawn["dom"]) => void): void {
  const settle = (value: unknown): unknown =>
    Object.defineProperty(vnode, "dom", { value, writable: true });
  Object.defineProperty(vnode, "dom", {
    get: () => undefined,
    set(dom: Drawn["dom"]) {
      settle(dom);
      use(dom);
    },
  });
}

export function bindThis<Attrs extends object>(given: Attrs, ...place: unknown[]): Attrs {
  const attrs = given as ElementAttrs;
  const target = place as Target;
  const watch = (vnode: Drawn): void => whenDrawn(vnode, (dom) => hold(vnode, dom, target));
  before(attrs, "oninit", watch);
  before(attrs, "onbeforeupdate", watch);
  // The element's own `onremove` still finds it.
  const own = attrs.onremove as ((vnode: Drawn) => unknown) | undefined;
  attrs.onremove = function (this: unknown, vnode: Drawn): void {
    own?.call(this, vnode);
    release(vnode);
  };
  return given;
}
