import { before, type ElementAttrs } from "../hooks.js";
import { hasWritten, isEvent, valueIn } from "./events.js";
import { validation } from "./field.js";
import {
  attrsOf,
  outerViews,
  parents,
  reportsThrough,
  write,
  type Target,
  type View,
} from "./target.js";
import { read, type Read } from "./values.js";

export function bindComponent<Attrs extends object, Fields, Key extends keyof Fields>(
  attrs: Attrs,
  ...target: [owner: Fields, key: Key, view: View]
): Omit<Attrs, "onchange"> & { value: Read<Fields[Key]>; onchange(next: Read<Fields[Key]>): void } {
  (attrs as ElementAttrs).value = read(target[0], target[1]);
  parents.set(attrs, target as Target);
  outerViews.set(attrs, target[2]);
  // `Child(data-bind="value")&attributes($attrs)`: the write below already calls this one.
  const given = attrs as ElementAttrs;
  if (reportsThrough(target as Target, given.onchange)) given.onchange = undefined;
  return before(given, "onchange", (next) => {
    if (!isEvent(next)) write(target as Target, next);
    else if (!hasWritten(next, target as Target))
      write(target as Target, valueIn(next, read(target[0], target[1])));
    validation.edited?.(target as Target);
  }) as never;
}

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
