// The errors that `setErrors` was given.
import { clock, historiesAlong, viewHistory, type FieldHistory } from "../directives/errors.js";
import { attrsOf, type View } from "../directives/target.js";
import type { Errors } from "../validate/index.js";
import { isSame, snapshot } from "../validate/snapshot.js";
import { hasField, isStream, read } from "../validate/values.js";

interface ServerError {
  message: string;
  time: number;
  /** The places that its path leads through. */
  places: FieldHistory[];
  /** A snapshot of the value that it is about. */
  value: unknown[];
}

function valueAt(path: string, view: View): unknown[] {
  let value = attrsOf(view).$model;
  for (const key of path.split(".")) {
    if (isStream(value)) value = read(value);
    value = hasField(value, key) ? value[key] : undefined;
  }
  // An edit of another field changes the snapshot of a function.
  return typeof value === "function" && !isStream(value) ? [] : snapshot(value);
}

export class ServerErrors {
  private readonly errors = new Map<string, ServerError>();

  constructor(private readonly view: View) {}

  set(messages: object): void {
    const { view, errors } = this;
    // An unknown view would begin its history after these errors.
    viewHistory(view);
    const time = ++clock.now;
    errors.clear();
    for (const [path, message] of Object.entries(messages)) {
      if (!message) continue;
      const places = historiesAlong(path, attrsOf(view).$model, view);
      // A field shows its error only once it counts as edited.
      for (const place of places) if (place.form || place === places.at(-1)) place.edited = time;
      errors.set(path, { message: String(message), time, places, value: valueAt(path, view) });
    }
  }

  /** Those that still stand: their value was not edited or changed, and the form was not reset. */
  get(): Errors {
    const { start, form } = viewHistory(this.view);
    for (const [path, { time, places, value }] of this.errors) {
      const times = places.flatMap((place) => [place.edited ?? 0, place.form?.reset ?? 0]);
      const isOver = start >= time || Math.max(form?.reset ?? 0, ...times) > time;
      if (isOver || !isSame(valueAt(path, this.view), value)) this.errors.delete(path);
    }
    return Object.fromEntries([...this.errors].map(([path, { message }]) => [path, message]));
  }

  /** No edit can end an error that has no field, such as "The server is busy", so a new submit does. */
  dropFieldless(): void {
    for (const [path, { places }] of this.errors) {
      if (!places.some(({ form }) => form)) this.errors.delete(path);
    }
  }
}
