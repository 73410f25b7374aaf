import { chain, type ElementAttrs, type ElementVnode } from "../hooks.js";
import { attrsOf, home, notesOn, remember, write } from "./target.js";
import type { Holds, Notes, Notify, Target, View } from "./target.js";
import { read } from "./values.js";

/** One kind of form control. */
export interface Control<Dom> {
  /** The attr that carries the value in a first draw, which is all that a server sees. */
  attr: string | symbol;
  /** The handlers in which the control has a new value. */
  on: string[];
  format(value: unknown, attrs: ElementAttrs): unknown;
  /** The control's value, given the model's. A list is changed in place, and written here. */
  parse(field: Field<Dom>, value: unknown): unknown;
  /** With `reset`, it also becomes the default that the browser is about to go back to. */
  show(field: Field<Dom>, value: unknown, reset?: boolean): void;
  /** Returns a function that brings the value back, for one that is changed in place. */
  keep?(value: unknown): () => unknown;
  /** What `.trim` and `.number` make of each option's value. */
  convert?: (value: unknown) => unknown;
}

/** What one draw says of a bound element. */
export interface Binding<Dom = HTMLInputElement> {
  control: Control<Dom>;
  target: Target;
  /** As the template gave them: Mithril 2.2 drops their symbols when it copies them. */
  attrs: ElementAttrs;
  /** The model's value in that draw. */
  value?: unknown;
}

/** What lasts of a bound element from draw to draw. */
export interface Field<Dom = HTMLInputElement> extends Binding<Dom> {
  dom: Dom;
  vnode: ElementVnode<Dom>;
  first: () => unknown;
  form: HTMLFormElement | null;
  handleEvent(event: Event): void;
  composing?: boolean;
  /** The error that it shows: empty once it is found valid, absent until it is touched. */
  message?: string;
  /** For a radio or a box of a list: the fields that are bound to the same place, this one too. */
  group?: Set<Field>;
  /** The model's text in the last draw. */
  shown?: string;
  /** For the control's own use. */
  memo?: unknown;
}

/** Binds an element to `owner[key]`, where the field can hold a `Value`. */
export type Binder<Value = unknown> = <Fields, Key extends keyof Fields>(
  attrs: ElementAttrs,
  owner: Fields,
  key: Key & Holds<Fields[Key], Value>,
  view: View,
  notify?: Notify,
) => ElementAttrs;

/** Filled in by `enableValidation`, so that a page without validation does not carry it. */
export const validation: {
  edited?(target: Target): void;
  drawn?(field: Field): void;
  onForm?(field: Field, event: Event): boolean;
  warned?: boolean;
} = {};

const FORM_EVENTS = ["reset", "submit", "invalid"];
const firstValues = new WeakMap<object, Notes<() => unknown>>();
export const fields = new WeakMap<object, Field>();

export const valueOf = (field: Field): unknown => read(field.target[0], field.target[1]);

export const keep = (control: Field["control"], value: unknown): (() => unknown) =>
  control.keep?.(value) ?? (() => value);

/** Handlers are shared, and find their target in the latest draw: none holds a stale item. */
export function commit(event: Event): void {
  const field = fields.get(event.currentTarget!)!;
  const value = valueOf(field);
  const next = field.control.parse(field, value);
  // One click gives both `input` and `change`, and a setter should hear of it once.
  if (next !== value) write(field.target, next);
  validation.edited?.(field.target);
  // A script may submit the form before the next draw, and the old validity would block it.
  validation.drawn?.(field);
}

// Mithril would set the attr again on each draw, and clear the field if the attr went away.
function dropFirstDraw({ attrs }: ElementVnode): void {
  attrs[(attrs.onredraw as Binding).control.attr] = undefined;
}

/** Mithril redraws after a handler of its own, in whatever way this tree was rendered. */
const redraw = (field: Field, cause: Event): unknown =>
  field.dom.dispatchEvent(new (cause.constructor as typeof Event)("redraw"));

function compose(event: Event): void {
  const field = fields.get(event.currentTarget!)!;
  if ((field.composing = event.type === "compositionstart")) return;
  commit(event);
  redraw(field, event);
}

/** A field is itself the listener of its form, which spares it a function of its own. */
function handleEvent(this: Field, event: Event): void {
  const reset = event.type === "reset";
  if (reset) {
    if (event.defaultPrevented) return;
    write(this.target, this.first());
    this.control.show(this, valueOf(this), true);
  }
  if (validation.onForm?.(this, event) || reset) redraw(this, event);
}

function connect(dom: HTMLInputElement): Field {
  const field = { dom, form: dom.form ?? dom.closest("form"), handleEvent } as Field;
  fields.set(dom, field);
  // A listener is a good part of what a field costs to create, and nobody types into a checkbox.
  if (dom.type !== "checkbox") {
    dom.addEventListener("compositionstart", compose, true);
    dom.addEventListener("compositionend", compose, true);
  }
  // The form's own handler may cancel a reset, but must see the errors of a submit.
  for (const type of FORM_EVENTS) field.form?.addEventListener(type, field, type !== "reset");
  return field;
}

function disconnect({ dom }: ElementVnode): void {
  const field = fields.get(dom);
  field?.group?.delete(field);
  for (const type of FORM_EVENTS) field?.form?.removeEventListener(type, field, type !== "reset");
}

function sync(vnode: ElementVnode<HTMLInputElement>): void {
  const field = fields.get(vnode.dom) ?? connect(vnode.dom);
  const old = field.target as Target | undefined;
  const { control, target, value } = Object.assign(field, vnode.attrs.onredraw as Binding);
  field.vnode = vnode;
  // By place, not by element: an unkeyed row passes from item to item.
  const place = home(target);
  if (field.form && (old?.[0] !== target[0] || old[1] !== target[1])) {
    const notes = remember(firstValues, place[2].state as object, () => new WeakMap());
    field.first = remember(notesOn(notes, place), String(place[1]), () => keep(control, value));
  }
  dropFirstDraw(vnode);
  if (!field.composing) control.show(field, valueOf(field));
  if (validation.drawn) validation.drawn(field);
  else if (attrsOf(place[2]).$validation && !validation.warned) {
    validation.warned = true;
    console.warn("pugm: $validation needs mount(), $errors or $valid.");
  }
}

export function bind<Dom>(
  control: Control<Dom>,
  attrs: ElementAttrs,
  target: unknown[],
): ElementAttrs {
  const value = read((target as Target)[0], (target as Target)[1]);
  attrs[control.attr] = control.format(value, attrs);
  // As a listener, the binding reaches the hooks and stays out of the DOM. It is a function,
  // because mithril-node-render prints any other value.
  attrs.onredraw = Object.assign(() => {}, { control, target, attrs, value });
  for (const name of control.on) attrs[name] = chain(commit, attrs[name]);
  // Stores by name, since this runs for each field on each draw.
  attrs.onbeforeupdate = chain(dropFirstDraw, attrs.onbeforeupdate);
  attrs.oncreate = chain(sync, attrs.oncreate);
  attrs.onupdate = chain(sync, attrs.onupdate);
  attrs.onremove = chain(disconnect, attrs.onremove);
  return attrs;
}
