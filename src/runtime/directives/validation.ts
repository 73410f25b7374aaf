// Validation within a view. It needs the rules, which outweigh every helper, so it comes with them from
// pugm/runtime, and only to pages that use `mount`, `$errors` or `$valid`.
import type { Errors } from "../validate/index.js";
import { clock, fieldHistory, isTouched, report, viewHistory } from "./errors.js";
import type { FormHistory } from "./errors.js";
import { validation, type Field } from "./field.js";
import { attrsOf, outerViews, remember, type View } from "./target.js";

interface Context {
  invalidElement?(element: Element, message: string): void;
  validElement?(element: Element): void;
}

const formHistories = new WeakMap<object, FormHistory>();

const formHistory = (field: Field): FormHistory =>
  remember(formHistories, field.form ?? field, () => ({}));

/** The nearest view with `$validation`. */
const validating = (view: View | undefined): View | undefined =>
  view && (attrsOf(view).$validation ? view : validating(outerViews.get(view.attrs)));

function mark(field: Field): void {
  const { dom, target } = field;
  const view = validating(target[2]);
  let message: string | undefined;
  if (view) {
    const history = fieldHistory(target);
    history.form = formHistory(field);
    if (isTouched(history, view)) message = report(view).messages.get(history) ?? "";
  }
  const old = field.message;
  field.message = message;
  if (message === old) return;
  dom.setCustomValidity?.(message ?? "");
  if (message) dom.setAttribute("aria-invalid", "true");
  else dom.removeAttribute("aria-invalid");
  const context = attrsOf(view ?? target[2]).$context as Context | undefined;
  if (message) context?.invalidElement?.(dom, message);
  else if (old !== "") context?.validElement?.(dom);
}

const stoppedSubmits = new WeakSet<Event>();

/**
 * The browser checked the form before its untouched fields had their errors. This does what it would
 * have done: no handler hears of the submit, and the first faulty field gets the focus.
 */
function stopSubmit({ dom, form }: Field, event: SubmitEvent): void {
  const skipsChecks =
    form?.noValidate || (event.submitter as HTMLButtonElement | null)?.formNoValidate;
  // A disabled, hidden or read-only field will not validate. A `contenteditable` has no such property.
  if (skipsChecks || dom.willValidate === false || stoppedSubmits.has(event)) return;
  stoppedSubmits.add(event);
  event.preventDefault();
  // The other fields listen while the event is captured, as this one does, and so still hear of it.
  event.stopPropagation();
  if (dom.willValidate) dom.reportValidity();
  else dom.focus();
}

/** Tells whether a redraw is due. `invalid` counts as a submit: it is one that the browser stopped. */
function onForm(field: Field, event: Event): boolean {
  const view = validating(field.target[2]);
  if (!view) return false;
  const history = fieldHistory(field.target);
  const form = formHistory(field);
  if (event.type === "reset") {
    history.edited = 0;
    form.reset = ++clock.now;
    return true;
  }
  const first = !isTouched({ form }, view);
  if (first) form.submitted = ++clock.now;
  history.edited = clock.now;
  viewHistory(view).form = form;
  mark(field);
  if (event.type === "submit" && field.message) stopSubmit(field, event as SubmitEvent);
  return first;
}

/** Makes bound fields heed `$validation`. */
export function enableValidation(): void {
  validation.edited = (target) => (fieldHistory(target).edited = ++clock.now);
  validation.drawn = mark;
  validation.onForm = onForm;
}

// Not on first use: a template may name `$valid` in its submit handler alone.
enableValidation();

// A view has no instance until it has run. After that, a handler may have changed the model.
const check = (view: View): ReturnType<typeof report> => report(view, !!view.instance);

export const errorsOf = (view: View): Partial<Errors> => check(view).shown;

export const isValid = (view: View): boolean => check(view).valid;
