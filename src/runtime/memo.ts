// A subtree is split into the values of a draw and a function that builds vnodes from them. While
// the values stay the same, it is neither built nor diffed. docs/architecture.md has the reasons.
import m from "mithril";
import { each, type RowOf } from "./each.js";
import type { ElementAttrs } from "./hooks.js";
import { PLAIN } from "./marks.js";

type Build = (...values: never[]) => m.Children;

interface MemoAttrs {
  build: Build;
  values: unknown[];
  key: string | undefined;
  /** Under `Rows`: the vnode that these values gave. */
  built: m.Vnode | undefined;
}

type MemoVnode = m.Vnode<MemoAttrs>;
type RowsVnode = m.Vnode<{ rows: unknown[] }, { rows?: unknown[] }>;

/** Functions are handlers, which are new on each draw. They count as the same, and replace the old. */
function sameValues(old: unknown[], next: unknown[]): boolean {
  let index = next.length;
  if (old.length !== index) return false;
  while (index--) {
    const value = next[index];
    if (typeof value === "function") {
      if (typeof old[index] !== "function") return false;
      old[index] = value;
    } else if (
      typeof value === "object" && value ? !same(old[index], value) : value !== old[index]
    ) {
      return false;
    }
  }
  return true;
}

/** Any other vnode or object may have changed inside, or have a hook to run. */
function same(old: unknown, next: object): boolean {
  const a = old as (MemoVnode & RowsVnode) | undefined;
  const b = next as MemoVnode & RowsVnode;
  if (b.tag === Memo) {
    return (
      a?.tag === Memo &&
      a.key === b.key &&
      a.attrs.build === b.attrs.build &&
      sameValues(a.attrs.values, b.attrs.values)
    );
  }
  if (b.tag === "<") return a?.tag === "<" && a.children === b.children;
  if (b.tag === Rows) return a?.tag === Rows && sameValues(a.attrs.rows, b.attrs.rows);
  if (isPlain(next)) return isPlain(old) && sameAttrs(old, next);
  return Array.isArray(next) && Array.isArray(old) && sameValues(old, next);
}

const isPlain = (value: unknown): value is ElementAttrs =>
  !!(value as ElementAttrs | null)?.[PLAIN];

function sameAttrs(old: ElementAttrs, next: ElementAttrs): boolean {
  const matches = sameValues(Object.entries(old).flat(), Object.entries(next).flat());
  return matches && !!Object.assign(old, next);
}

/** The DOM gets a stand-in for each handler, which calls that of the latest draw. */
function standIn(value: unknown, key: PropertyKey, owner: object): unknown {
  if (typeof value === "function") {
    return function (this: unknown, event: Event) {
      return (owner as Record<PropertyKey, EventListener>)[key]!.call(this, event);
    };
  }
  if (typeof value !== "object" || !isPlain(value)) return value;
  return Object.fromEntries(
    Object.keys(value).map((name) => [name, standIn(value[name], name, value)]),
  );
}

const build = ({ attrs: { build, values } }: MemoVnode): m.Children =>
  build(...(values.map(standIn) as never[]));

const Memo: m.Component<MemoAttrs> = {
  onbeforeupdate: (vnode, old) => !same(old, vnode),
  view: build,
};

/** Spares each row a component: Mithril passes over a vnode that it has drawn before. */
const Rows = {
  view({ attrs: { rows }, state }: RowsVnode): m.Children {
    const previous = (state.rows ?? []) as (MemoVnode | undefined)[];
    let byKey: Map<unknown, MemoVnode | undefined> | undefined;
    state.rows = rows;
    return (rows as MemoVnode[]).map((row, index) => {
      if (row?.tag !== Memo) return row;
      let old = previous[index];
      if (row.key != null && old?.key !== row.key && previous.length) {
        if (!byKey) {
          byKey = new Map();
          for (const known of previous) byKey.set(known?.key, known);
        }
        old = byKey.get(row.key);
      }
      if (same(old, row)) return (rows[index] = old!).attrs.built;
      const built = (row.attrs.built = build(row) as m.Vnode);
      built.key = row.key;
      return built;
    });
  },
};

export const memoKeyed = (key: unknown, build: Build, values: unknown[] = []): m.Vnode =>
  m(Memo, { build, values, key: key as string, built: undefined }) as m.Vnode;

export const memo = (build: Build, values?: unknown[]): m.Vnode =>
  memoKeyed(undefined, build, values);

/** For a root with `&attributes`, which is the first value, and may hold a key or a hook. */
export const memoSpread = (build: Build, values: [ElementAttrs, ...unknown[]]): m.Children =>
  isPlain(values[0]) ? memoKeyed(values[0].key, build, values) : build(...(values as never[]));

export const eachMemo = <List>(
  list: List | null | undefined | false,
  row: RowOf<List>,
  otherwise?: () => m.Children,
): m.Vnode =>
  m(Rows as m.Component<{ rows: unknown[] }>, { rows: each(list, row, otherwise) }) as m.Vnode;
