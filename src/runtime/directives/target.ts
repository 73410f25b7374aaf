import { callbackFor } from "../../html/callbacks.js";
import type { Owner, Read } from "./values.js";

/** The vnode of a template's component. */
export interface View {
  attrs: object;
  state: unknown;
  instance?: unknown;
}

/** Tells the streams whose values hold a place that it was written to. */
export type Notify = (() => void) | undefined;

/** A place that a binding reads and writes, and the view whose template binds it. */
export type Target = [owner: Owner, key: PropertyKey, view: View, notify?: Notify];

/** One bound attr of a component: the parent's place, and the callbacks that write to it. */
export interface Link {
  target: Target;
  on: string[];
}

/** Refuses the key of a field that can never hold a `Wanted`. */
export type Holds<Field, Wanted> = unknown extends Wanted
  ? unknown
  : unknown extends Read<Field>
    ? unknown
    : [Extract<Read<Field>, Wanted>] extends [never]
      ? { "this control needs a field of type": Wanted }
      : unknown;

/** By the attrs of a component, and then by the name of an attr: what the parent bound it to. */
export const parents = new WeakMap<object, Map<PropertyKey, Link>>();

/** By the attrs of a component that was bound or given a model: the view that did so. */
export const outerViews = new WeakMap<object, View>();

/** Under `m.mount(element, View)`, a vnode has no attrs. */
export const attrsOf = (view: View): Owner => (view.attrs ?? {}) as Owner;

/** The callback that hears of a write to one of a component's own attrs. */
const reporterOf = (attrs: Owner, key: PropertyKey): string =>
  parents.get(attrs)?.get(key)?.on[0] ?? callbackFor(key as string);

export function write([owner, key, view, notify]: Target, value: unknown): void {
  if (typeof owner[key] === "function") (owner[key] as (next: unknown) => void)(value);
  else if (owner[key] !== value) owner[key] = value;
  if (owner === view.attrs)
    (owner[reporterOf(owner, key)] as ((next: unknown) => void) | undefined)?.(value);
  notify?.();
}

/** Whether a write to the target calls `callback`, as the `onchange` beside a component's `value`. */
export const reportsThrough = ([owner, key, view]: Target, callback: unknown): boolean =>
  owner === view.attrs && owner[reporterOf(owner, key)] === callback;

export const isSamePlace = (a: Target, b: Target): boolean =>
  home(a)[0] === home(b)[0] && home(a)[1] === home(b)[1];

/** Where a target really is: a bound attr of a component is a place in its parent. */
export function home(target: Target): Target {
  const parent = parents.get(target[0])?.get(target[1]);
  return parent ? home(parent.target) : target;
}

export type Notes<Note> = WeakMap<object, Map<string, Note>>;

export function remember<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  if (!map.get(key)) map.set(key, make());
  return map.get(key)!;
}

/** The notes on an owner's fields. Attrs are new on each draw, so the instance stands for them. */
export const notesOn = <Note>(notes: Notes<Note>, [owner, , view]: Target): Map<string, Note> =>
  remember(notes, owner === view.attrs ? (view.state as object) : owner, () => new Map());
