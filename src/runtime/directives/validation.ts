// Validation within a view. It needs the rules, which outweigh every helper, so it comes with them from
// pugm/runtime, and only to pages that use `validated`, `mount`, `$errors` or `$valid`.
import { askAgain } from "../validate/answers.js";
import type { Errors } from "../validate/index.js";
import { edits } from "../validate/snapshot.js";
import { clock, fieldHistory, isTouched, report, viewHistory } from "./errors.js";
import type { FormHistory, Report, Validator } from "./errors.js";
import { validation, type Field } from "./field.js";
import { attrsOf, outerViews, remember, type View } from "./target.js";

interface Context {
  invalidElement?(element: Element, message: string): void;
  validElement?(element: Element): void;
}

/** Filled in by `validated`, so that a page without it does not carry it. */
export const owned: { validatorOf?(field: Field): Validator | undefined } = {};

const formHistories = new WeakMap<object, FormHistory>();

const formHistory = (field: Field): FormHistory =>
  remember(formHistories, field.form ?? field, () => ({}));

/** The nearest view with `$validation`. */
const validating = (view: View | undefined): View | undefined =>
  view && (attrsOf(view).$validation ? view : validating(outerViews.get(view.attrs)));

const validatorOf = (field: Field): Validator | undefined =>
  owned.validatorOf?.(field) ?? validating(field.target[2]);

/** Brings a field's `aria-invalid` and custom validity up to date. */
export function mark(field: Field): void {
  const { dom, target } = field;
  const view = validatorOf(field);
  const old = field.message;
  let found: Report | undefined;
  let message: string | undefined;
  if (view) {
    const history = fieldHistory(target);
    history.form = formHistory(field);
    viewHistory(view).field = field;
    if (isTouched(history, view)) message = (found = report(view)).messages.get(history) ?? "";
  }
  field.message = message;
  // A message that may be out of date must not make the browser refuse a submit.
  if (message || old) dom.setCustomValidity?.((!found?.isUnsure && message) || "");
  if (message === old) return;
  if (message) dom.setAttribute("aria-invalid", "true");
  else dom.removeAttribute("aria-invalid");
  const context = attrsOf(view ?? target[2]).$context as Context | undefined;
  if (message) context?.invalidElement?.(dom, message);
  else if (old !== "") context?.validElement?.(dom);
}

const seenSubmits = new WeakSet<Event>();

/** No handler hears of the submit. The other fields do, since they listen while it is captured. */
function stop(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/**
 * A submit that waits looks again after each pause. It cannot await the rules' promises, since an
 * edit may make one needless, and that one may never end. Nor can it go on in a microtask: a browser
 * ignores a submit that is made during another's event.
 */
export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 10));

/** Makes the submit again once every rule has answered. */
async function hold(field: Field, submitter: HTMLButtonElement | null): Promise<void> {
  const form = formHistory(field);
  if (form.submit) return;
  form.submit = "held";
  let view: View | undefined;
  try {
    do await pause();
    while ((view = validatorOf(field)) && report(view).pending);
    form.submit = "released";
    // A reset, or another model, calls the submit off.
    if (view && isTouched({ form }, view))
      field.form?.requestSubmit(submitter?.form ? submitter : null);
  } finally {
    form.submit = undefined;
  }
}

function onSubmit(field: Field, view: Validator, event: SubmitEvent): void {
  const { dom, form } = field;
  const submitter = event.submitter as HTMLButtonElement | null;
  if (submitter?.formNoValidate || event.cancelBubble) return;
  // The `submit` of `validated` does its own waiting.
  if (view.given) {
    if (report(view).isUnsure) return;
  } else if (formHistory(field).submit !== "released" && !seenSubmits.has(event)) {
    seenSubmits.add(event);
    askAgain(viewHistory(view).questions);
    if (report(view, true).pending) {
      stop(event);
      return void hold(field, submitter);
    }
  }
  // The browser checked the form before its untouched fields had their errors, so this does what it
  // would have done. A disabled, hidden or read-only field will not validate.
  if (!field.message || form?.noValidate || dom.willValidate === false) return;
  stop(event);
  dom.focus();
  // A `contenteditable` has no such method.
  dom.reportValidity?.();
}

/** Tells whether a redraw is due. `invalid` counts as a submit: it is one that the browser stopped. */
function onForm(field: Field, event: Event): boolean {
  const view = validatorOf(field);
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
  // The place may be bound in another form too. Under `validated`, an edit ends a server's error.
  if (!view.given) history.edited = clock.now;
  viewHistory(view).form = form;
  mark(field);
  if (event.type === "submit") onSubmit(field, view, event as SubmitEvent);
  return first;
}

/** Makes bound fields heed their validation. */
export function enableValidation(): void {
  validation.edited = (target) => (fieldHistory(target).edited = edits.count = ++clock.now);
  validation.drawn = mark;
  validation.onForm = onForm;
}

// Not on first use: a template may name `$valid` in its submit handler alone.
enableValidation();

// A view has no instance until it has run. After that, a handler may have changed the model.
const check = (view: View): Report => report(view, !!view.instance);

export const errorsOf = (view: View): Partial<Errors> => check(view).shown;

export const isValid = (view: View): boolean => check(view).valid;
