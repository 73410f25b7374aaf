import m from "mithril";
import type { Fields } from "../runtime/validate/values.js";
import { completed, copyOf, isSame, isStream } from "./copy.js";

/** Each model's first items as they were at its first mount: a later mount may find them edited. */
const firstItems = new WeakMap<object, Map<string, unknown>>();

function firstItem(data: object, name: string, list: unknown[]): unknown {
  const known = firstItems.get(data) ?? new Map<string, unknown>();
  firstItems.set(data, known);
  if (!known.has(name)) known.set(name, copyOf(list[0], true));
  return known.get(name);
}

function listIn(data: Fields, name: string): unknown[] | undefined {
  const field = data[name];
  const value = isStream(field) ? field() : field;
  return Array.isArray(value) ? value : undefined;
}

function listMethods(data: Fields, name: string, original: unknown[]): Fields {
  const pattern = firstItem(data, name, original);
  // Looked up each time, because the app may replace the list.
  const list = (): unknown[] => listIn(data, name) ?? [];

  function change(edit: (items: unknown[]) => void): void {
    const items = list();
    edit(items);
    const field = data[name];
    if (isStream(field)) field(items);
    else data[name] = items;
    if (typeof requestAnimationFrame === "function") m.redraw();
  }

  function indexOf(item: unknown): number {
    const index = list().indexOf(item);
    if (index >= 0) return index;
    const wanted = copyOf(completed(item, pattern));
    return list().findIndex((other) => isSame(wanted, copyOf(other)));
  }

  function fill(given: Iterable<unknown> | null = []): void {
    const next = [...(given ?? [])].filter((item) => item !== undefined);
    change((items) => {
      items.length = 0;
      for (const item of next) items.push(completed(item, pattern));
    });
  }

  const title = name.charAt(0).toUpperCase() + name.slice(1);
  return {
    [`addTo${title}`](item: unknown) {
      if (item !== undefined) change((items) => items.push(completed(item, pattern)));
    },
    [`removeFrom${title}`](itemOrIndex: unknown) {
      const index = typeof itemOrIndex === "number" ? itemOrIndex : indexOf(itemOrIndex);
      if (index >= 0) change((items) => items.splice(index, 1));
    },
    [`fill${title}`]: fill,
    [`clean${title}`]: () => fill(),
    [`hasIn${title}`]: (item: unknown) => indexOf(item) >= 0,
  };
}

/** The `ctrl` that listeners and templates get. */
export function controllerOf(data: Fields, modelName: string): Fields {
  const ctrl: Fields = { [modelName]: data, toJS: () => copyOf(data) };
  for (const name of Object.keys(data)) {
    const list = listIn(data, name);
    if (list) Object.assign(ctrl, listMethods(data, name, list));
  }
  return ctrl;
}
