import type { ElementAttrs } from "../hooks.js";
import { OWN_VALUE } from "../marks.js";
import { bind, commit, fields, keep, valueOf } from "./field.js";
import type { Binder, Control, Field } from "./field.js";
import { joinGroup, peersOf } from "./groups.js";
import { includes, isList, itemsOf, keepList, means, refill, same, type List } from "./lists.js";
import { write } from "./target.js";
import { sentText, unwrap } from "./values.js";

/** An element's `value` as the template gave it, or else `fallback`. */
export const ownValue = (attrs: ElementAttrs, fallback: unknown): unknown =>
  OWN_VALUE in attrs ? attrs[OWN_VALUE] : (attrs.Value ?? attrs.value ?? fallback);

export const CHOICE = ["oninput", "onchange"];

type Box = Control<HTMLInputElement>;

/** The value that a radio or a box stands for. A box with no `value` goes by its name. */
const choiceOf = (control: Box, attrs: ElementAttrs): unknown =>
  ownValue(attrs, control === radio ? "on" : (attrs.name ?? attrs.Name ?? "on"));

const choice = ({ control, attrs }: Field): unknown => choiceOf(control, attrs);

/** The values that the model has chosen. */
const chosenIn = ({ control }: Field, value: unknown): unknown[] =>
  control === radio ? [value] : itemsOf(value);

const stands = (field: Field, value: unknown): boolean =>
  means(value, choice(field), () => peersOf(field).some((peer) => choice(peer) === value));

const isChosen = (field: Field, value: unknown): boolean =>
  chosenIn(field, value).some((item) => stands(field, item));

/** Changes this box's value alone: the list may hold values that have no box. */
function toggle(field: Field, list: unknown): unknown {
  const { dom, target } = field;
  if (dom.checked !== isChosen(field, list)) {
    const others = [...((list ?? []) as List)].filter((item) => !stands(field, unwrap(item)));
    write(target, refill((list ?? []) as List, dom.checked ? [...others, choice(field)] : others));
  }
  return list;
}

function showChoice(field: Field, value: unknown): void {
  joinGroup(field);
  const own = choice(field);
  const old = field.memo;
  field.memo = own;
  // The fields before this one were shown without knowing of its new value. If the model holds that
  // value, or the one that it replaces, those that look like either may have been shown wrongly.
  if (own !== old && chosenIn(field, value).some((item) => item === own || item === old)) {
    for (const peer of peersOf(field))
      if (same(choice(peer), own) || same(choice(peer), old))
        peer.dom.checked = isChosen(peer, value);
  }
  field.dom.checked = isChosen(field, value);
}

function show(field: Field, value: unknown, reset?: boolean): void {
  const { dom, control } = field;
  if (control !== checkbox || isList(value)) showChoice(field, value);
  else if (dom.checked !== !!value) dom.checked = !!value;
  if (reset) dom.defaultChecked = dom.checked;
}

const checkable = (format: Box["format"], parse: Box["parse"]): Box => ({
  attr: "checked",
  on: CHOICE,
  format,
  parse,
  show,
  keep: keepList,
});

const checkbox: Box = /* @__PURE__ */ checkable(
  (value, attrs) => (isList(value) ? includes(value, choiceOf(checkbox, attrs)) : !!value),
  (field, value) => (isList(value) ? toggle(field, value) : field.dom.checked),
);

const member: Box = /* @__PURE__ */ checkable(
  (list, attrs) => includes(list, choiceOf(member, attrs)),
  toggle,
);

const radio: Box = /* @__PURE__ */ checkable(
  (value, attrs) => same(value, choiceOf(radio, attrs)),
  (field, value) => (field.dom.checked ? choice(field) : value),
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

export function bindBox(control: Box, attrs: ElementAttrs, target: unknown[]): ElementAttrs {
  const text = OWN_VALUE in attrs ? sentText(attrs[OWN_VALUE]) : undefined;
  if (text !== undefined) {
    attrs.Value = text;
    if ("value" in attrs) attrs.value = text;
  }
  return bind(control, clickable(attrs), target);
}

export const bindCheckbox: Binder<boolean | Readonly<List>> = (attrs, ...target) =>
  bindBox(checkbox, attrs, target);

export const bindMember: Binder<Readonly<List>> = (attrs, ...target) =>
  bindBox(member, attrs, target);

export const bindRadio: Binder = (attrs, ...target) => bindBox(radio, attrs, target);
