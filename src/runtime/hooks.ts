import type m from "mithril";

/** The attrs of an element, as they are handed to `m()`. */
export type ElementAttrs = Record<string | symbol, unknown>;

export type ElementVnode<Dom = Element, State = object> = m.VnodeDOM<ElementAttrs> & {
  dom: Dom;
  state: State;
};

/** A handler or hook that runs `own` and then `next`, if there is one, whose result counts. */
export function chain<Argument>(own: (argument: Argument) => unknown, next: unknown): unknown {
  return next
    ? function (this: unknown, argument: Argument, ...rest: unknown[]) {
        own(argument);
        return typeof next === "function"
          ? next.call(this, argument, ...rest)
          : (next as Partial<EventListenerObject>).handleEvent?.(argument as Event);
      }
    : own;
}

/** Runs `own` before the handler or hook that `attrs` already has. */
export function before<Argument>(
  attrs: ElementAttrs,
  name: string,
  own: (argument: Argument) => unknown,
): ElementAttrs {
  attrs[name] = chain(own, attrs[name]);
  return attrs;
}

/** Runs `sync` after each draw of the element, once its children are in place. */
export function afterDraw<Dom, State = object>(
  attrs: ElementAttrs,
  sync: (vnode: ElementVnode<Dom, State>) => void,
): ElementAttrs {
  return before(before(attrs, "oncreate", sync), "onupdate", sync);
}
