import type { Untyped } from "./types.js";

interface View {
  attrs?: unknown;
  state?: Untyped;
  /** Set by `eachChild` while it runs the view, if it knows that the attrs are the data. */
  text?: unknown;
}

const kept = new WeakMap<object, object>();

/** `$root`. A view without attrs keeps one object for as long as `instance` lives. */
export function dataOf<Data = Record<string, unknown>>(vnode: View, instance = vnode.state): Data {
  const attrs = (vnode.attrs ?? {}) as { $model?: object };
  if (vnode.text) return attrs as Data;
  if (attrs.$model) return attrs.$model as Data;
  for (const name in attrs) if (name !== "key") return attrs as Data;
  instance ??= vnode;
  if (!kept.has(instance)) kept.set(instance, attrs);
  return kept.get(instance) as Data;
}

type Globals = typeof globalThis;

/** A lower-case global such as `document`, unless the data has a field of that name. */
export const lookUp = <Data, Name extends string>(
  data: Data,
  name: Name,
): Name extends keyof Data ? Data[Name] : Name extends keyof Globals ? Globals[Name] : never =>
  (name in Object(data) ? (data as never) : (globalThis as never))[name];

/** The default export of a required module, as TypeScript and Babel read it. Only stored modules call it. */
export const defaultOf = (module: { __esModule?: boolean; default?: unknown }): unknown =>
  module?.__esModule ? module.default : module;

export function mixinNamed<Mixin>(mixins: Record<string, Mixin>, name: unknown): Mixin {
  if (Object.hasOwn(mixins, name as string)) return mixins[name as string]!;
  throw Error(`pugm: there is no mixin named "${name}" at this point`);
}
