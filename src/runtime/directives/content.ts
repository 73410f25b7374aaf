// Bound elements that are no form controls. Each remembers what it last held, and is written to only
// when the model differs from that: a `details` reports a toggle late, and setting text moves the caret.
import { bind, type Binder, type Control } from "./field.js";
import { toText } from "./values.js";

const held = <Dom>(
  attr: keyof Dom & string,
  handler: string,
  format: (value: unknown) => unknown,
  get: (dom: Dom) => unknown,
): Control<Dom> => ({
  attr,
  on: [handler],
  format,
  parse: (field, value) => ((field.memo = get(field.dom)) === format(value) ? value : field.memo),
  show(field, value) {
    if (field.memo !== format(value))
      (field.dom as Record<string, unknown>)[attr] = field.memo = format(value);
  },
});

const details = /* @__PURE__ */ held<HTMLDetailsElement>(
  "open",
  "ontoggle",
  Boolean,
  (dom) => dom.open,
);

// Enter makes elements, which only `innerText` reads as line breaks. An emptied one keeps a `br`.
const editable = /* @__PURE__ */ held<HTMLElement>(
  "textContent",
  "oninput",
  toText,
  (dom) => dom.textContent && ((dom.children[0] && dom.innerText) || dom.textContent),
);

export const bindDetails: Binder<boolean> = (attrs, ...target) => bind(details, attrs, target);

export const bindEditable: Binder<string> = (attrs, ...target) => bind(editable, attrs, target);
