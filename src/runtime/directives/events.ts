// A bound component may hand its `onchange` straight to an element, which calls it with an event.
import { fields, valueOf } from "./field.js";
import { isSamePlace, type Target } from "./target.js";

/** Not `instanceof`, since the event may come from another window. */
export const isEvent = (value: unknown): value is Event =>
  typeof (value as Event | undefined)?.stopImmediatePropagation === "function";

/** Whether the event comes from a bound field that has written its value to the target itself. */
export function hasWritten(event: Event, target: Target): boolean {
  const field = event.target && fields.get(event.target);
  return !!field && isSamePlace(field.target, target);
}

/** The value of the event's target, in the type that a binding gives. Without one, `old` stays. */
export function valueIn({ target }: Event, name: string, old: unknown): unknown {
  const dom = (target ?? {}) as HTMLInputElement;
  const field = fields.get(dom);
  if (field) return valueOf(field);
  // Every element has a `title`, so only these names and a custom element's own mean the property.
  const isCustom = dom.localName?.includes("-") && !(name in HTMLElement.prototype);
  if ((isCustom || /^(checked|open)$/.test(name)) && name in dom) return Reflect.get(dom, name);
  switch (dom.type) {
    case "checkbox":
      return dom.checked;
    case "number":
    case "range":
      return dom.value ? +dom.value : null;
    case "file":
      return dom.multiple ? [...dom.files!] : (dom.files![0] ?? null);
    case "select-multiple":
      return [...(target as HTMLSelectElement).selectedOptions].map((option) => option.value);
    default:
      return "value" in dom ? dom.value : old;
  }
}
