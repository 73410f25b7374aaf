import type { ElementAttrs } from "../runtime/hooks.js";
import { OWN_SERVER } from "../runtime/marks.js";
import type { Sheet } from "../runtime/styles.js";
import type { Values } from "../runtime/written.js";

type Hook = (this: unknown, vnode: Vnode, waitFor?: (promise: unknown) => void) => unknown;

interface Hooks {
  oninit?: unknown;
  onremove?: unknown;
}

export interface State extends Hooks {
  /** With the option `server`, it has a twin that gives its elements as HTML. */
  view: Hook & { $html?: Hook };
  /** On a template that has one. */
  doctype?: unknown;
  /** On a template that injects a scoped style. */
  sheet?: Sheet;
}

/** A vnode as Mithril's renderer sees it. */
export interface Vnode {
  tag: unknown;
  key?: unknown;
  attrs?: ElementAttrs | null;
  children?: unknown;
  state?: object;
  /** Set where the vnode stands for elements that the compiler has written as HTML. */
  $written?: Values;
}

/** Renders that overlap may share a vnode. Naming the fields is many times faster than a spread. */
export function copyOf({ tag, key, attrs, children }: Vnode): Vnode {
  const copy = {
    tag,
    key,
    attrs,
    children,
    state: undefined,
    dom: undefined,
    domSize: undefined,
    [OWN_SERVER]: true,
  };
  return copy;
}

export const hasHooks = (source: Hooks | null | undefined): boolean =>
  source != null && (source.oninit !== undefined || source.onremove !== undefined);

/** The state of a new instance of an object, closure or class component. */
export function instantiate(vnode: Vnode): State {
  const tag = vnode.tag as Partial<State> & { prototype?: Partial<State> };
  if (typeof tag?.view === "function") return Object.create(tag) as State;
  if (typeof tag !== "function") {
    throw new TypeError(
      "A view holds an object that is not a vnode. Show one of its fields, or make it a string.",
    );
  }
  const isClass = typeof (tag as { prototype?: Partial<State> }).prototype?.view === "function";
  const state = isClass ? new (tag as new (vnode: Vnode) => State)(vnode) : (tag as Hook)(vnode);
  if (typeof (state as Partial<State> | undefined)?.view === "function") return state as State;
  throw new TypeError("A function that is used as a component must return an object with a view.");
}

/** The two hooks that need no DOM, for one render. */
export class Lifecycle {
  private readonly removals: (() => unknown)[] = [];

  /** Calls `oninit`, and gives a promise if it returned one or handed one to its second argument. */
  start(vnode: Vnode, ...sources: (object | null | undefined)[]): Promise<unknown> | undefined {
    const awaited: unknown[] = [];
    for (const source of sources) {
      const { oninit, onremove } = (source ?? {}) as Record<string, Hook | undefined>;
      if (typeof onremove === "function") this.removals.push(onremove.bind(vnode.state, vnode));
      if (typeof oninit !== "function") continue;
      const result = oninit.call(vnode.state, vnode, (promise) => awaited.push(promise));
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
        awaited.push(result);
      }
    }
    return awaited.length > 0 ? Promise.all(awaited) : undefined;
  }

  /** Calls each `onremove`, so that what `oninit` started, such as a timer, does not pile up. */
  end(): void {
    for (const onremove of this.removals) {
      // Many undo what `oncreate` did to a DOM, and fail here for that reason alone.
      new Promise((resolve) => resolve(onremove())).catch(() => {});
    }
  }
}
