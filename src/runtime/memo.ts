// A subtree is split into the values of a draw and a function that builds vnodes from them. While
// the values stay the same, it is neither built nor diffed. docs/architecture.md has the reasons.
import m from "mithril";
import type { ElementAttrs } from "./hooks.js";
import { LAZY, PLAIN } from "./marks.js";

/** After the values may come the children that it built last, of which it keeps the static ones. */
export type Build = (...values: never[]) => m.Children;

export type Own = { [LAZY](old: Lazy, next: Lazy): boolean };

interface Recipe {
  build: Build;
  values: unknown[];
  key: string | undefined;
  /** Under `Rows`: the vnode that these values gave. */
  built?: m.Vnode | undefined;
}

/** A vnode of `Memo` or `Rows`, or from `memoRow`, a recipe that passes for the former. */
export interface Lazy extends Recipe {
  tag: unknown;
  children?: unknown;
  attrs?: Recipe & { rows: Lazy[] };
  state?: RowsState;
}

export interface RowsState {
  /** The rows of the last draw. Absent if that draw threw, since they are then only partly built. */
  rows?: Lazy[] | undefined;
}

/** Functions are handlers, which are new on each draw. They count as the same, and replace the old. */
export function sameValues(old: unknown[], next: unknown[]): boolean {
  let index = next.length;
  if (old.length !== index) return false;
  while (index--) {
    const value = next[index];
    if (typeof value === "function") {
      if (typeof old[index] !== "function") return false;
      old[index] = value;
    } else if (typeof value === "object" && value) {
      if (!same(old[index] as Lazy, value as Lazy)) return false;
    } else if (value !== old[index]) return false;
  }
  return true;
}

/** Any other vnode or object may have changed inside, or have a hook to run. */
function same(old: Lazy | undefined, next: Lazy): boolean {
  const { tag } = next;
  if (!old || old.tag !== tag) return false;
  const compare = (tag as Partial<Own> | undefined)?.[LAZY];
  if (compare) return compare(old, next);
  if (tag === "<") return old.children === next.children;
  if (Array.isArray(next)) return Array.isArray(old) && sameValues(old, next);
  const entries = (attrs: object): unknown[] => Object.entries(attrs).flat();
  return (
    isPlain(next) &&
    isPlain(old) &&
    sameValues(entries(old), entries(next)) &&
    !!Object.assign(old, next)
  );
}

const isPlain = (value: unknown): boolean => !!(value as ElementAttrs | null)?.[PLAIN];

/** The DOM gets a stand-in for each handler, which calls that of the latest draw. */
function standIn(value: unknown, key: PropertyKey, owner: object): unknown {
  if (typeof value === "function") {
    return function (this: unknown, event: Event) {
      return (owner as Record<PropertyKey, EventListener>)[key]!.call(this, event);
    };
  }
  if (typeof value !== "object" || !isPlain(value)) return value;
  return Object.fromEntries(
    Object.entries(value!).map(([name, one]) => [name, standIn(one, name, value!)]),
  );
}

export function make({ build, values }: Recipe, last?: m.Vnode): m.Vnode {
  const args = values.map(standIn);
  args.push(last?.children);
  return build(...(args as never[])) as m.Vnode;
}

export const Memo: m.Component<Recipe> & Own = {
  [LAZY](old, next) {
    const a = old.attrs ?? old;
    const b = next.attrs ?? next;
    return old.key === next.key && a.build === b.build && sameValues(a.values, b.values);
  },
  onbeforeupdate: (vnode, old) => !same(old as never, vnode as never),
  // Mithril locks a `view` function that throws in a first draw, and never calls it again. Every
  // template shares this component, so each read gives a new function, and a lock harms nobody.
  get view() {
    return ({ attrs }: m.Vnode<Recipe>) => make(attrs);
  },
};

export const memoKeyed = (key: unknown, build: Build, values: unknown[] = []): m.Vnode =>
  m(Memo, { key: key as string, build, values, built: undefined }) as m.Vnode;

export const memo = (build: Build, values?: unknown[]): m.Vnode =>
  memoKeyed(undefined, build, values);

/** For a root with `&attributes`, which is the first value, and may hold a key or a hook. */
export const memoSpread = (build: Build, values: [ElementAttrs, ...unknown[]]): m.Children =>
  isPlain(values[0])
    ? memoKeyed(values[0].key, build, values)
    : build(...(values as unknown[] as never[]));
