// For modules that are compiled with `server: true`. In their `html` function, a whole subtree of
// elements is one small vnode, which holds only the values that go between its constant HTML.
import type m from "mithril";
import { text } from "./children.js";
import type { Untyped } from "./types.js";

/** What pugm/server hands to a shape. */
export interface Output {
  /** Adds HTML, and then any children, which stand `depth` elements deep in the shape. */
  add(html: string, children?: unknown, depth?: number): void;
  /** The attribute that a key of the attrs gives, with the space before it, or nothing. */
  attribute(key: string, value: unknown): string;
  svgAttribute(key: string, value: unknown): string;
  /** What a `class` adds to the constant classes before it. */
  moreClasses(value: unknown): string;
}

/** The constant part of a subtree. */
export interface Shape {
  write(out: Output, values: Values): void;
  /** For `lent`: the root's tag, where its key is among the values, and the subtree as vnodes. */
  readonly tag?: string;
  readonly keyAt?: number;
  build?(values: Values): m.Children;
}

export type Values = [Shape, ...Untyped[]];

/** A subtree that goes straight to pugm/server. Without a tag, `m()` would take it for attrs. */
export const written = (values: Untyped[]): m.Vnode =>
  ({ tag: "written", $written: values }) as Untyped;

/** `text`, with no copy of a vnode. JSON cannot pass for one, since it holds no `undefined`. */
export function shown(value: Untyped): m.Children {
  if (typeof value === "string") return value;
  const isVnode = value?.tag != null && value.domSize === undefined && "domSize" in value;
  return isVnode ? value : text(value);
}

interface Lent {
  tag: unknown;
  key: unknown;
  $written?: Values;
}

function build(target: Lent): Lent {
  const { key, $written: values } = target;
  if (!values) return target;
  delete target.$written;
  return Object.assign(target, values[0].build?.(values), { key });
}

// A loop reads and sets the key of each row, which takes no vnodes.
const BUILDS_ON_DEMAND: ProxyHandler<Lent> = {
  get: (target: Untyped, name) =>
    (name === "attrs" || name === "children" ? build(target) : target)[name],
  set: (target, name, value) => Reflect.set(name === "key" ? target : build(target), name, value),
  has: (target, name) => name in build(target),
  ownKeys: (target) => Reflect.ownKeys(build(target)),
};

/**
 * A subtree that other code gets to see, such as the children of a component. It turns into real
 * vnodes when that code looks inside it or copies it, as tabs do to find their titles.
 */
export function lent(values: Untyped[]): m.Vnode {
  const { tag, keyAt }: Shape = values[0];
  const key: unknown = keyAt === undefined ? undefined : values[keyAt];
  return new Proxy({ tag, key, $written: values as Values }, BUILDS_ON_DEMAND) as Untyped;
}

/** Ties `html` to the view itself, so that a component which wraps or replaces the view drops it. */
export function withHtml<Members>(members: Members): Members;
export function withHtml(members: Untyped): unknown {
  members.view.$html = members.html;
  return members;
}
