// Which errors a view shows. An error's path is matched to a field by walking the model to an owner and
// a key, so a binding needs no path, and one in a loop, a mixin or a child component is found too.
import m from "mithril";
import { findKnownErrors, type Findings, type Questions } from "../validate/answers.js";
import type { Errors, Validation } from "../validate/index.js";
import type { Field } from "./field.js";
import { attrsOf, home, notesOn, remember, type Notes, type Target, type View } from "./target.js";
import { read, unwrap, type Owner } from "./values.js";
import { places } from "./variables.js";

/** The times are ticks of `clock`. A view heeds only what happened after its first draw. */
export interface FormHistory {
  submitted?: number;
  reset?: number;
  /** Its submit is waiting for asynchronous rules, or is being made again now that they are done. */
  submit?: "held" | "released" | undefined;
}

export interface FieldHistory {
  edited?: number;
  /** Absent while no field is bound to the place. */
  form?: FormHistory | undefined;
}

interface ViewHistory {
  model?: unknown;
  start: number;
  questions: Questions;
  /** The form that was submitted last. It brings out the errors that belong to no field. */
  form?: FormHistory;
  /** The field that was drawn last. */
  field?: Field;
}

export interface Report extends Findings {
  time: number;
  valid: boolean;
  shown: Errors;
  messages: Map<FieldHistory, string>;
}

/** A component that was given `$validation`, or what `validated` makes to stand for one. */
export interface Validator extends View {
  /** Only for `validated`: the errors from a server. */
  given?: () => Errors;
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
  const model = attrsOf(view).$model;
  const history = remember(viewHistories, view.state as object, (): ViewHistory => ({
    start: clock.now,
    questions: new Map(),
  }));
  if (history.model !== model) history.start = clock.now;
  history.model = model;
  return history;
}

export const isTouched = ({ edited, form }: FieldHistory, view: View): boolean =>
  Math.max(edited ?? 0, form?.submitted ?? 0) > Math.max(viewHistory(view).start, form?.reset ?? 0);

/** Has the view checked and drawn again. */
export function redraw({ field }: ViewHistory): void {
  clock.now++;
  // A field's listener also reaches a tree that `m.render` draws. A server has no frames to draw in.
  if (field?.dom.isConnected) field.dom.dispatchEvent(new Event("redraw"));
  if (typeof requestAnimationFrame !== "undefined") m.redraw();
}

/** The places that a path leads through: `tags.0` has that of `tags`, which checkboxes may be bound to. */
export function historiesAlong(path: string, model: unknown, view: View): FieldHistory[] {
  const histories: FieldHistory[] = [];
  let owner = unwrap(model) as Owner;
  for (const key of path.split(".")) {
    if (Object(owner) !== owner) break;
    // A loop binds the items of a Set through its stand-in, by their positions.
    if (owner instanceof Set) owner = places(owner) as unknown as Owner;
    histories.push(fieldHistory([owner, key, view]));
    owner = read(owner, key) as Owner;
  }
  return histories;
}

/** With `fresh`, the model is checked again even if it has been in this draw. */
export function report(view: Validator, fresh?: boolean): Report {
  const known = reports.get(view);
  if (known?.time === clock.now && !fresh) return known;
  const { $model: model = view.attrs, $validation } = attrsOf(view);
  const past = viewHistory(view);
  const { form, questions } = past;
  const found = findKnownErrors(model, $validation as Validation, questions, () => redraw(past));
  found.errors = { ...found.errors, ...view.given?.() };
  const errors = Object.entries(found.errors);
  const messages = new Map<FieldHistory, string>();
  const shown = errors.filter(([path, message]) => {
    const bound = historiesAlong(path, model, view).filter((history) => {
      remember(messages, history, () => message);
      return history.form || history.edited;
    });
    return (bound[0] ? bound : [{ form }]).some((history) => isTouched(history, view));
  });
  const valid = !errors[0] && !found.isUnsure;
  const made = { ...found, time: clock.now, valid, shown: Object.fromEntries(shown), messages };
  reports.set(view, made);
  return made;
}
