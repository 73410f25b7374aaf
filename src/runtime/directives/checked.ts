import type { ElementAttrs } from "../hooks.js";
import { OWN_VALUE } from "../marks.js";
import { bind, commit, fields, keep, valueOf } from "./field.js";
import type { Binder, Control, Field } from "./field.js";
import { includes, isList, keepList, refill, same, type List } from "./lists.js";
import { write } from "./target.js";
import { unwrap } from "./values.js";

/** An element's `value` as the template gave it, or else `fallback`. */
export const ownValue = (attrs: ElementAttrs, fallback: unknown): unknown =>
  OWN_VALUE in attrs ? attrs[OWN_VALUE] : (attrs.Value ?? attrs.value ?? fallback);

export const CHOICE = ["oninput", "onchange"];

const boxValue = (attrs: ElementAttrs): unknown =>
  ownValue(attrs, attrs.name ?? attrs.Name ?? "on");

/** Changes this box's value alone: the list may hold values that have no box. */
function toggle({ dom, attrs, target }: Field, list: unknown): unknown {
  const own = boxValue(attrs);
  if (dom.checked !== includes(list, own)) {
    const others = [...((list ?? []) as List)].filter((item) => !same(unwrap(item), own));
    write(target, refill((list ?? []) as List, dom.checked ? [...others, own] : others));
  }
  return list;
}

function show({ dom, control, attrs }: Field, value: unknown, reset?: boolean): void {
  dom.checked = control.format(value, attrs) as boolean;
  if (reset) dom.defaultChecked = dom.checked;
}

const checkable = (
  format: Field["control"]["format"],
  parse: Field["control"]["parse"],
): Control<HTMLInputElement> => ({
  attr: "checked",
  on: CHOICE,
  format,
  parse,
  show,
  keep: keepList,
});

const checkbox = /* @__PURE__ */ checkable(
  (value, attrs) => (isList(value) ? includes(value, boxValue(attrs)) : !!value),
  (field, value) => (isList(value) ? toggle(field, value) : field.dom.checked),
);

const member = /* @__PURE__ */ checkable((list, attrs) => includes(list, boxValue(attrs)), toggle);

const radio = /* @__PURE__ */ checkable(
  (value, attrs) => same(value, ownValue(attrs, "on")),
  ({ dom, attrs }, value) => (dom.checked ? ownValue(attrs, "on") : value),
);

/** `click` comes before `change`. Its handler sees the new model, and may still cancel the click. */
function clickable(attrs: ElementAttrs): ElementAttrs {
  const { onclick } = attrs;
  if (typeof onclick === "function")
    attrs.onclick = function (this: HTMLInputElement, event: Event) {
      const field = fields.get(this)!;
      const undo = keep(field.control, valueOf(field));
      commit(event);
      const result: unknown = onclick.call(this, event);
      if (result === false || event.defaultPrevented) write(field.target, undo());
      return result;
    };
  return attrs;
}

export const bindCheckbox: Binder<boolean | Readonly<List>> = (attrs, ...target) =>
  bind(checkbox, clickable(attrs), target);

export const bindMember: Binder<Readonly<List>> = (attrs, ...target) =>
  bind(member, clickable(attrs), target);

export const bindRadio: Binder = (attrs, ...target) => bind(radio, clickable(attrs), target);
