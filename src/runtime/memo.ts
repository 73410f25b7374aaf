// A subtree is split into the values of a draw and a function that builds vnodes from them. While
// the values stay the same, it is neither built nor diffed. docs/architecture.md has the reasons.
import m from "mithril";
import { rowsOf, type Loop } from "./each.js";
import type { ElementAttrs } from "./hooks.js";
import { keyed } from "./keys.js";
import { PLAIN } from "./marks.js";

/** After the values may come the children that it built last, of which it keeps the static ones. */
type Build = (...values: never[]) => m.Children;

interface Recipe {
  build: Build;
  values: unknown[];
  key: string | undefined;
  /** Under `Rows`: the vnode that these values gave. */
  built?: m.Vnode | undefined;
}

/** A vnode of `Memo` or `Rows`, or from `memoRow`, a recipe that passes for the former. */
type Lazy = Recipe & { tag: unknown; children?: unknown; attrs?: Recipe & { rows: Lazy[] } };

/** Functions are handlers, which are new on each draw. They count as the same, and replace the old. */
function sameValues(old: unknown[], next: unknown[]): boolean {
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
  if (tag === Memo) {
    const a = old.attrs ?? old;
    const b = next.attrs ?? next;
    return old.key === next.key && a.build === b.build && sameValues(a.values, b.values);
  }
  if (tag === Rows) return sameValues(old.attrs!.rows, keyed(next.attrs!.rows as never));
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

function make({ build, values }: Recipe, last?: m.Vnode): m.Vnode {
  const args = values.map(standIn);
  args.push(last?.children);
  return build(...(args as never[])) as m.Vnode;
}

const Memo: m.Component<Recipe> = {
  onbeforeupdate: (vnode, old) => !same(old as never, vnode as never),
  view: ({ attrs }) => make(attrs),
};

/** Keys that stay or trade places are as distinct as they were, which spares a set of them all. */
function keepsKeys(rows: Lazy[], previous: Lazy[]): boolean {
  const left = new Set<unknown>();
  const came: unknown[] = [];
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const key = previous[at]?.key;
    if (row?.tag !== Memo || key == null) return false;
    if (row.key !== key) {
      left.add(key);
      came.push(row.key);
    }
  }
  return came.every((key) => left.delete(key));
}

/** Spares each row a component: Mithril passes over a vnode that it has drawn before. */
const Rows: m.Component<{ rows: Lazy[] }, { rows?: Lazy[] }> = {
  view({ attrs: { rows }, state }) {
    const previous = state.rows ?? [];
    let moved: Map<unknown, Lazy | undefined> | undefined;
    if (!keepsKeys(rows, previous)) keyed(rows as never);
    state.rows = rows;
    return rows.map((row, index) => {
      if (row?.tag !== Memo) return row as never;
      let old = previous[index];
      if (old?.key !== row.key) {
        if (!moved) {
          moved = new Map();
          for (let at = 0; at < previous.length; at++) {
            const key = previous[at]?.key;
            if (key != null && key !== rows[at]?.key) moved.set(key, previous[at]);
          }
        }
        old = moved.get(row.key);
      }
      const next = row.attrs ?? row;
      let recipe = old?.tag === Memo ? (old.attrs ?? old) : undefined;
      if (recipe?.build === next.build) {
        // The old recipe stays, since the handlers in the DOM read its values.
        rows[index] = old!;
        if (sameValues(recipe.values, next.values)) return recipe.built;
        for (let at = next.values.length; at--;) recipe.values[at] = next.values[at];
      } else recipe = undefined;
      const built = make(recipe ?? next, recipe?.built);
      built.key = row.key;
      return ((recipe ?? next).built = built);
    });
  },
};

/** The whole row of an `eachMemo`, which needs no vnode of its own. */
export const memoRow = (key: unknown, build: Build, values: unknown[] = []): m.Vnode =>
  ({ tag: Memo, key, build, values, built: undefined }) as never;

export const memoKeyed = (key: unknown, build: Build, values: unknown[] = []): m.Vnode =>
  m(Memo, { key: key as string, build, values, built: undefined }) as m.Vnode;

export const memo = (build: Build, values?: unknown[]): m.Vnode =>
  memoKeyed(undefined, build, values);

/** For a root with `&attributes`, which is the first value, and may hold a key or a hook. */
export const memoSpread = (build: Build, values: [ElementAttrs, ...unknown[]]): m.Children =>
  isPlain(values[0])
    ? memoKeyed(values[0].key, build, values)
    : build(...(values as unknown[] as never[]));

export const eachMemo: Loop<m.Vnode> = (list, row, otherwise) =>
  m(Rows, { rows: rowsOf(list, row, otherwise) as never }) as m.Vnode;
