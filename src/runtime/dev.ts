// Only the `dev` option calls these.
import { callbackFor } from "../html/callbacks.js";
import { attrsOf, parents, type View } from "./directives/target.js";

type Data = Record<string, unknown>;

const said = new Set<string>();

/** Warns once. A line of a template may have one fault of each `kind`. */
export function warn(place: string, message: string, kind = ""): void {
  if (!said.has(place + kind)) console.warn(`pugm: ${place}: ${message}`);
  said.add(place + kind);
}

const lastDraws = new WeakMap<object, [data: Data, values: Data]>();

/**
 * Notices when one of the fields that the template writes was changed on attrs that are gone.
 * `assignments` has the places of those that code assigns, which a parent does not hear of.
 */
export function checkWrites(
  vnode: { attrs?: unknown; state?: unknown },
  root: unknown,
  places: Record<string, string>,
  assignments: Record<string, string> = {},
): void {
  const data = root as Data;
  const [old, values] = lastDraws.get(vnode.state as object) ?? [data, data];
  for (const name in places) {
    if (old === data || data !== vnode.attrs) break;
    if (Object.is(old[name], values[name]) || old[name] === data[name]) continue;
    const callback = parents.get(old)?.get(name)?.on[0] ?? callbackFor(name);
    if (!old[callback] && !parents.get(old)?.has(name)) {
      warn(
        places[name]!,
        `the write to "${name}" is lost, since attrs are made anew on each draw. Pass the data as { $model: data }, or keep it in script(setup).`,
      );
    } else if (Object.hasOwn(assignments, name) && Object.is(data[name], values[name])) {
      warn(
        assignments[name]!,
        `the write to "${name}" is lost, since an assignment does not reach the parent. Call ${callback}(next) with the new value instead.`,
      );
    }
  }
  lastDraws.set(vnode.state as object, [data, { ...data }]);
}

export function checkHandler<Handler>(handler: Handler, place: string): Handler {
  if (handler && typeof handler === "string") {
    warn(place, "a handler that is a string from data is dropped. Give a function.");
  }
  return handler;
}

/** Notices a path that goes through a stream or a getter-setter without calling it. */
export function checkOwner<Owner>(owner: Owner, key: string, place: string): Owner {
  if (typeof owner !== "function" || /^class\b/.test(Function.prototype.toString.call(owner)))
    return owner;
  // Every function has a `name` and a `length`, but those of a stream are never what is meant.
  const isStream = "fantasy-land/map" in owner;
  if (!(key in owner) || (isStream && /^(name|length)$/.test(key))) {
    warn(
      place,
      `"${key}" is looked for on a stream or a function, not on the value that it holds. Call it first, as in user().${key}.`,
      key,
    );
  }
  return owner;
}

/** Notices a `data-tap` or `data-event-*` that has nowhere to send its event. */
export function checkContext<Attrs>(attrs: Attrs, view: View, name: string, place: string): Attrs {
  if (typeof (attrsOf(view).$context as Data | undefined)?.emit !== "function") {
    warn(
      place,
      `${name} does nothing, since the view has no $context with an emit method. Pass one, as in mount(element, View, { context }) or Child($context=$context), or use a handler such as onclick.`,
      name,
    );
  }
  return attrs;
}

/** Notices a `class` or an `id` that the template neither reads nor hands on. */
export function checkDropped(vnode: { attrs?: unknown }, file: string, ...names: string[]): void {
  const attrs = (vnode.attrs ?? {}) as Data;
  for (const name of names.filter((one) => attrs[one])) {
    const message = `it is given ${name}="${attrs[name]}", and drops it. Put &attributes($rest) on one of its tags.`;
    warn(file, message, name);
  }
}

/** Notices that the template is given `attr`, or without one children, which it never reads. */
export function checkUnread(
  vnode: { attrs?: unknown; children?: unknown },
  place: string,
  advice: string,
  attr?: string,
): void {
  const given = attr ? (vnode.attrs as Data | undefined)?.[attr] : vnode.children;
  if ([given].flat().some((one) => one != null)) {
    warn(
      place,
      `it is given ${attr ? `"${attr}", and drops it` : "children, and drops them"}. ${advice}`,
      attr,
    );
  }
}
