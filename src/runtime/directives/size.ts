import { afterDraw, before, type ElementAttrs, type ElementVnode } from "../hooks.js";
import { identityOf } from "./identity.js";
import { dispatch } from "./property.js";
import { remember, write, type Target } from "./target.js";
import { read } from "./values.js";

export type Size = "clientWidth" | "clientHeight" | "offsetWidth" | "offsetHeight";

interface Watch {
  observer?: ResizeObserver;
  place?: object;
}

const watches = new WeakMap<object, Map<Size, Watch>>();

/** Writes an element's size to the model whenever it changes. The model never resizes the element. */
export function bindSize(attrs: ElementAttrs, name: Size, ...place: unknown[]): ElementAttrs {
  const target = place as Target;
  const type = `report${name}`;
  /** Tells whether the size is new to the model. */
  function measure(dom: HTMLElement): boolean {
    const isNew = read(target[0], target[1]) !== dom[name];
    if (isNew) write(target, dom[name]);
    return isNew;
  }
  attrs[`on${type}`] = (event: Event & { redraw?: boolean }) => {
    event.redraw = measure(event.currentTarget as HTMLElement);
  };
  before(attrs, "onremove", ({ dom }: ElementVnode) =>
    watches.get(dom)?.get(name)?.observer?.disconnect(),
  );
  return afterDraw<HTMLElement>(attrs, ({ dom }) => {
    const all = remember(watches, dom, () => new Map<Size, Watch>());
    const watch = remember(all, name, (): Watch => ({}));
    const old = watch.place;
    watch.place = identityOf(target);
    // An unkeyed row that passes to another item keeps its size, so the observer would say nothing.
    if (old && old !== watch.place) measure(dom);
    // jsdom has no layout, and no ResizeObserver.
    if (old || !globalThis.ResizeObserver) return;
    watch.observer = new ResizeObserver(() => dispatch(dom, type));
    watch.observer.observe(dom, { box: name.startsWith("offset") ? "border-box" : "content-box" });
  });
}
