import { clock, isTouched, redraw, viewHistory } from "../directives/errors.js";
import { enableValidation, owned, pause } from "../directives/validation.js";
import { askAgain } from "../validate/answers.js";
import type { Validation } from "../validate/index.js";
import { focusFirstError, markFieldsOf } from "./focus.js";
import { Owner, ownerOf } from "./owner.js";
import type { ErrorsOf } from "./paths.js";

export interface Validated<Model> {
  /** Messages by path: for the fields that were edited, and after a submit for all. */
  readonly errors: Readonly<ErrorsOf<Model>>;
  /** Whether the whole model is known to be valid, edited or not. */
  readonly valid: boolean;
  /** Whether an asynchronous check or a submit is under way. */
  readonly pending: boolean;
  /** Makes an `onsubmit` handler, which waits for the checks and calls `handler` if all is well. */
  submit(handler: (model: Model) => unknown): (event?: Event) => Promise<void>;
  /** Shows a server's errors, in place of its earlier ones. Each goes when its field is edited. */
  setErrors(errors: ErrorsOf<Model>): void;
  /** Forgets what was edited and submitted, and the server's errors. The model stays as it is. */
  reset(): void;
}

/** Validation that a component owns. Call it in `script(setup)`. */
export function validated<Model>(
  model: () => Model,
  validation: Validation | null | undefined,
): Validated<Model> {
  if (typeof model !== "function") {
    throw new TypeError(
      "pugm: validated() takes a function that gives the model, as in validated(() => draft, rules).",
    );
  }
  enableValidation();
  owned.validatorOf = ownerOf;
  const owner = new Owner(model, validation);
  let isSubmitting = false;

  /** The history of the model that is there now. */
  function history(): ReturnType<typeof viewHistory> {
    owner.model();
    return viewHistory(owner);
  }

  /** Tells whether the submit still stands: a reset, or another model, calls it off. */
  async function waitForChecks(): Promise<boolean> {
    while (isSubmitted() && owner.check().pending) await pause();
    return isSubmitted();
  }

  const isSubmitted = (): boolean => isTouched({ form: history().form }, owner);

  function startSubmit(form: EventTarget | null | undefined): void {
    const past = history();
    owner.serverErrors.dropFieldless();
    askAgain(past.questions);
    // A handler on a button, or on a form with no bound field, has had no field note the submit.
    if (!isSubmitted()) past.form = { submitted: clock.now + 1 };
    clock.now++;
    owner.check();
    markFieldsOf(form);
    owner.touchFields();
  }

  async function submit(handler: (model: Model) => unknown, event?: Event): Promise<void> {
    event?.preventDefault();
    if (isSubmitting) return;
    isSubmitting = true;
    let hasErrors = false;
    try {
      startSubmit(event?.currentTarget);
      // With nothing to wait for, the handler runs within the event.
      if (owner.check().pending && !(await waitForChecks())) return;
      hasErrors = !owner.check().valid;
      if (hasErrors) return;
      await handler(model());
      hasErrors = Object.keys(owner.given()).length > 0;
    } finally {
      isSubmitting = false;
      redraw(viewHistory(owner));
      if (hasErrors) focusFirstError(owner);
    }
  }

  return {
    get errors() {
      const { errors, shown } = owner.check();
      return (isSubmitted() ? errors : { ...shown, ...owner.given() }) as ErrorsOf<Model>;
    },
    get valid() {
      return owner.check().valid;
    },
    get pending() {
      // A server's HTML is never drawn again, so a button that this disabled would stay so.
      return typeof document !== "undefined" && (!!owner.check().pending || isSubmitting);
    },
    submit(handler) {
      owner.use();
      return (event) => submit(handler, event);
    },
    setErrors(errors) {
      const past = history();
      owner.serverErrors.set(errors);
      redraw(past);
    },
    reset() {
      const past = history();
      past.start = ++clock.now;
      redraw(past);
    },
  };
}
