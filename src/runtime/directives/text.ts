import { bind, type Binder, type Control, type Field } from "./field.js";
import { toText } from "./values.js";

/**
 * Whether a setter has trimmed what the user is typing. The field then keeps its spaces, or no second
 * word could be typed. If the model held the spaces in the last draw, other code has trimmed them.
 */
export function keepsSpaces(field: Field<Element>, typed: string, text: string): boolean {
  const isNew = typed !== field.shown;
  field.shown = text;
  return isNew && typed.trim() === text && field.dom.matches(":focus");
}

export function showText(field: Field, value: unknown, reset?: boolean): void {
  const { dom, control, attrs } = field;
  const text = control.format(value, attrs) as string;
  if (reset) dom.defaultValue = text;
  const typed = dom.value;
  if (keepsSpaces(field, typed, text) || typed === text) return;
  // Text that means the model's value, such as `1.0` or a half-typed date, stays as it is.
  if (control.format(control.parse(field, value), attrs) === text) return;
  const caret = dom.selectionEnd;
  dom.value = text;
  // New text moves the caret to the end, so it is put back before as many characters as followed it.
  // The browser may find the text not new after all: a textarea, for one, turns CRLF into LF.
  if (caret !== null && dom.value !== typed && dom.matches(":focus")) {
    const at = Math.max(caret + dom.value.length - typed.length, 0);
    dom.setSelectionRange(at, at);
  }
}

const text: Control<HTMLInputElement> = {
  attr: "value",
  on: ["oninput"],
  format: toText,
  parse: ({ dom }) => dom.value,
  show: showText,
};

const number: Control<HTMLInputElement> = {
  attr: "value",
  on: ["oninput"],
  format: toText,
  parse: ({ dom }) => (dom.value ? +dom.value : null),
  show: showText,
};

export const bindText: Binder<string> = (attrs, ...target) => bind(text, attrs, target);

export const bindNumber: Binder<number> = (attrs, ...target) => bind(number, attrs, target);
