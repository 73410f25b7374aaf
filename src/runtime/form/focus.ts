import { fields, type Field } from "../directives/field.js";
import { mark } from "../directives/validation.js";
import type { Owner } from "./owner.js";

const inDocumentOrder = ({ dom: a }: Field, { dom: b }: Field): number =>
  a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Tells whether a faulty field took the focus. A disabled or hidden one does not. */
function tryFocus(owner: Owner): boolean {
  owner.check();
  const shown = [...owner.fields].filter(({ dom }) => dom.isConnected).sort(inDocumentOrder);
  shown.forEach(mark);
  return shown.some(({ dom, message }) => message && (dom.focus(), dom.matches(":focus")));
}

/** Fields that are disabled while the form is pending can take the focus only after the next draw. */
export function focusFirstError(owner: Owner): void {
  if (!tryFocus(owner) && typeof requestAnimationFrame !== "undefined")
    requestAnimationFrame(() => tryFocus(owner));
}

/** Lets the fields of a submitted form find their owner, which no draw may have read. */
export function markFieldsOf(form: EventTarget | null | undefined): void {
  for (const element of (form as Partial<HTMLFormElement> | undefined)?.elements ?? []) {
    const field = fields.get(element);
    if (field) mark(field);
  }
}
