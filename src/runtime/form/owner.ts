// Ties the model of a `validated` to the fields that are bound into it. Mithril tells a component
// nothing of those below it, so a field looks among the forms that were made or read in its own draw.
// A form whose component is gone is never among them, and nothing keeps it alive.
import { clock, fieldHistory, isTouched, report } from "../directives/errors.js";
import type { Report, Validator } from "../directives/errors.js";
import type { Field } from "../directives/field.js";
import { attrsOf, home, remember } from "../directives/target.js";
import type { Errors, Validation } from "../validate/index.js";
import { isSame, snapshot } from "../validate/snapshot.js";
import { ServerErrors } from "./server-errors.js";

/** Those that were used since the last microtask. A draw is synchronous, so it lies within that. */
const recent = new Set<Owner>();

/** By a component's instance: the owners that its fields have found, for draws that do not read them. */
const found = new WeakMap<object, Owner[]>();

/** One call of `validated`. To the code for `$validation`, it looks like a view with those attrs. */
export class Owner implements Validator {
  readonly state = this;
  readonly attrs: { $model?: unknown; $validation: unknown; $context?: unknown };
  readonly serverErrors = new ServerErrors(this);
  readonly fields = new Set<Field>();
  /** The objects within the model, and its snapshot, when it was last checked. */
  private objects = new Set<unknown>();
  private values: unknown[] | undefined;
  /** Fields are marked at the end of a draw, so the next read belongs to another. */
  private isDrawOver = false;

  constructor(
    private readonly getModel: () => unknown,
    validation: Validation | null | undefined,
  ) {
    this.attrs = { $validation: validation };
    this.use();
  }

  given = (): Errors => this.serverErrors.get();

  /** Lets the fields of this draw find it. */
  use(): void {
    if (recent.has(this)) return;
    recent.add(this);
    queueMicrotask(() => {
      recent.delete(this);
      this.values = undefined;
      for (const field of this.fields) if (!field.dom.isConnected) this.fields.delete(field);
    });
  }

  /** Reads the model, which may be another by now. */
  model(): unknown {
    const model = this.getModel();
    if (model !== this.attrs.$model && Object(model) === model && model !== this.getModel()) {
      throw new TypeError(
        "pugm: the function given to validated() makes a new model each time, so no field can be bound into it. Keep the model in a variable, and return that.",
      );
    }
    // With no `$model`, the attrs would be taken for the model.
    this.attrs.$model = model ?? null;
    return model;
  }

  /** The rules run once a draw, and again if the model has changed since. */
  check(): Report {
    this.use();
    this.objects = new Set();
    const values = snapshot(this.model(), this.objects);
    const isFresh = !this.isDrawOver && isSame(values, this.values);
    this.values = values;
    this.isDrawOver = false;
    return report(this, !isFresh);
  }

  /** Has every field show its error, also one that is outside the `form` element. */
  touchFields(): void {
    for (const { target } of this.fields) {
      const history = fieldHistory(target);
      if (!isTouched(history, this)) history.edited = ++clock.now;
    }
  }

  /** Whether the field is bound into the model, and whether it has an error there. */
  covers(field: Field): "faulty" | "valid" | undefined {
    const isReplaced = this.getModel() !== this.attrs.$model;
    const { messages } = this.values && !isReplaced ? report(this) : this.check();
    this.isDrawOver = true;
    if (messages.has(fieldHistory(field.target))) return "faulty";
    return this.objects.has(home(field.target)[0]) ? "valid" : undefined;
  }
}

/** Where a model has two forms, one that finds fault with the field wins. */
export function ownerOf(field: Field): Owner | undefined {
  const view = home(field.target)[2];
  const known = remember(found, view.state as object, () => []);
  const owners = [...new Set([...recent, ...known])].filter((one) => one.covers(field));
  const owner = owners.find((one) => one.covers(field) === "faulty") ?? owners[0];
  if (!owner) return undefined;
  if (!known.includes(owner)) known.push(owner);
  owner.fields.add(field);
  owner.attrs.$context = attrsOf(view).$context;
  return owner;
}
