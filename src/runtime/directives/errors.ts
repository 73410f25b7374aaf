// Which errors a view shows. An error's path is matched to a field by walking the model to an owner and
// a key, so a binding needs no path, and one in a loop, a mixin or a child component is found too.
import { validate, type Errors, type Validation } from "../validate/index.js";
import { attrsOf, home, notesOn, remember, type Notes, type Target, type View } from "./target.js";
import { read, unwrap, type Owner } from "./values.js";
import { places } from "./variables.js";

/** The times are ticks of `clock`. A view heeds only what happened after its first draw. */
export interface FormHistory {
  submitted?: number;
  reset?: number;
}

export interface FieldHistory {
  edited?: number;
  /** Absent while no field is bound to the place. */
  form?: FormHistory;
}

interface ViewHistory {
  model: unknown;
  start: number;
  /** The form that was submitted last. It brings out the errors that belong to no field. */
  form?: FormHistory;
}

interface Report {
  time: number;
  valid: boolean;
  shown: Errors;
  messages: Map<FieldHistory, string>;
}

export const clock = { now: 0 };
const fieldHistories: Notes<FieldHistory> = new WeakMap();
const viewHistories = new WeakMap<object, ViewHistory>();
const reports = new WeakMap<View, Report>();

export function fieldHistory(target: Target): FieldHistory {
  const place = home(target);
  return remember(notesOn(fieldHistories, place), String(place[1]), () => ({}));
}

/** A view that is given another model starts afresh. */
export function viewHistory(view: View): ViewHistory {
  const state = view.state as object;
  const model: unknown = attrsOf(view).$model;
  if (viewHistories.get(state)?.model !== model) viewHistories.delete(state);
  return remember(viewHistories, state, () => ({ model, start: clock.now }));
}

export const isTouched = ({ edited, form }: FieldHistory, view: View): boolean =>
  Math.max(edited ?? 0, form?.submitted ?? 0) > Math.max(viewHistory(view).start, form?.reset ?? 0);

/** With `fresh`, the model is checked again even if it has been in this draw. */
export function report(view: View, fresh?: boolean): Report {
  const known = reports.get(view);
  if (known?.time === clock.now && !fresh) return known;
  const { $model: model = view.attrs, $validation } = attrsOf(view);
  const { form } = viewHistory(view);
  const errors = Object.entries($validation ? validate(model, $validation as Validation) : {});
  const messages = new Map<FieldHistory, string>();
  const shown = errors.filter(([path, message]) => {
    // Each step counts: the error of `tags.0` belongs to the checkboxes that are bound to `tags`.
    const bound: FieldHistory[] = [];
    let owner = unwrap(model) as Owner;
    for (const key of path.split(".")) {
      if (Object(owner) !== owner) break;
      // A loop binds the items of a Set through its stand-in, by their positions.
      if (owner instanceof Set) owner = places(owner) as unknown as Owner;
      const history = fieldHistory([owner, key, view]);
      remember(messages, history, () => message);
      if (history.form || history.edited) bound.push(history);
      owner = read(owner, key) as Owner;
    }
    return (bound[0] ? bound : [{ form }]).some((history) => isTouched(history, view));
  });
  const made = { time: clock.now, valid: !errors[0], shown: Object.fromEntries(shown), messages };
  reports.set(view, made);
  return made;
}
