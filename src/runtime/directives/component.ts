import { before, type ElementAttrs } from "../hooks.js";
import type { Untyped } from "../types.js";
import { converted, type Modifiers } from "./conversions.js";
import { hasWritten, isEvent, valueIn } from "./events.js";
import { validation } from "./field.js";
import { attrsOf, outerViews, parents, remember, reportsThrough, write } from "./target.js";
import type { Link, Notify, Target, View } from "./target.js";
import { noteTyping, valueWhileTyping } from "./typing.js";
import { read, type Read } from "./values.js";

/** The attrs, with a value and the callbacks that report its changes. */
type Bound<Attrs, Name extends string, Callback extends string, Value> = Omit<Attrs, Callback> &
  Record<Name, Value> &
  Record<Callback, { report(next: Value): void }["report"]>;

/**
 * Passes the attr `name`, and writes back what the component gives to one of the callbacks.
 * Under `.number` a component of text is bound to a number, so the types of the two need not agree.
 */
export function bindAttr<
  Attrs extends object,
  Name extends string,
  Callback extends string,
  Fields,
  Key extends keyof Fields,
  IsNumber extends boolean = false,
>(
  attrs: Attrs,
  name: Name,
  modifiers: Modifiers & { on: [Callback, ...Callback[]]; number?: IsNumber },
  ...place: [owner: Fields, key: Key, view: View, notify?: Notify]
): Bound<Attrs, Name, Callback, IsNumber extends true ? Untyped : Read<Fields[Key]>> {
  const given = attrs as ElementAttrs;
  const target = place as Target;
  const current = (): unknown => read(target[0], target[1]);
  function report(next: unknown): void {
    if (!isEvent(next) || !hasWritten(next, target)) {
      const reported = isEvent(next) ? valueIn(next, name, current()) : next;
      const value = converted(reported, modifiers);
      write(target, value);
      const kept = current();
      if (typeof reported === "string" && (kept === value || kept === reported.trim()))
        noteTyping(target, reported, kept);
    }
    validation.edited?.(target);
  }
  given[name] = valueWhileTyping(target, current());
  const links = remember(parents, attrs, () => new Map<PropertyKey, Link>());
  links.set(name, { target, on: modifiers.on });
  outerViews.set(attrs, target[2]);
  for (const callback of modifiers.on) {
    // `Child(data-bind="value")&attributes($attrs)`: the write already calls this one.
    if (reportsThrough(target, given[callback])) given[callback] = undefined;
    before(given, callback, report);
  }
  return attrs as never;
}

export const bindComponent = <Attrs extends object, Fields, Key extends keyof Fields>(
  attrs: Attrs,
  ...target: [owner: Fields, key: Key, view: View, notify?: Notify]
): Bound<Attrs, "value", "onchange", Read<Fields[Key]>> =>
  bindAttr(attrs, "value", { on: ["onchange"] }, ...target);

/** Gives a component its model. The view's `$validation` goes on covering the fields inside. */
export function withModel<Attrs extends object, Model>(
  attrs: Attrs,
  $model: Model,
  view: View,
): Attrs & { $model: Model } {
  const { $context, $opts } = attrsOf(view);
  const all = { $context, $opts, ...attrs, $model };
  outerViews.set(all, view);
  return all;
}
