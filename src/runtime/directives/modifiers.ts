// `.trim`, `.number`, `.lazy` and `.on…` on a field. They wrap its control, which knows nothing of them.
import { before, type ElementAttrs } from "../hooks.js";
import { OWN_VALUE } from "../marks.js";
import { converted, type Modifiers } from "./conversions.js";
import { commit, fields, valueOf, type Binding, type Control, type Field } from "./field.js";
import { identityOf } from "./identity.js";
import { isEcho } from "./echo.js";

type Input = Control<HTMLInputElement>;

/** By a field that holds an edit which is not written yet: its place and its model when it was made. */
const drafts = new WeakMap<object, [place: object, value: unknown]>();

function startDraft(event: Event): void {
  const field = event.currentTarget && fields.get(event.currentTarget);
  if (field) drafts.set(field.dom, [identityOf(field.target), valueOf(field)]);
}

function commitDraft(event: Event): void {
  const dom = event.currentTarget;
  if (!dom || isEcho(event, fields.has(dom))) return;
  drafts.delete(dom);
  commit(event);
}

/** A draft outlives a redraw, unless the model has changed or the field has passed to another item. */
function keepsDraft({ dom, target }: Field, value: unknown): boolean {
  const draft = drafts.get(dom);
  return !!draft && draft[0] === identityOf(target) && Object.is(draft[1], value);
}

/** Once the user has finished, a field shows and sends the trimmed text. */
function trimField({ currentTarget }: Event): void {
  const dom = currentTarget as HTMLInputElement;
  if ("selectionStart" in dom && dom.value !== dom.value.trim()) dom.value = dom.value.trim();
}

function modified(control: Input, modifiers: Modifiers): Input {
  const parse: Input["parse"] = (field, value) =>
    // The end of an IME composition commits, and must leave a draft unwritten.
    drafts.has(field.dom) ? value : converted(control.parse(field, value), modifiers);
  return {
    ...control,
    parse,
    show(field, value, reset) {
      if (!reset && keepsDraft(field, value)) return;
      const hadDraft = drafts.delete(field.dom);
      // Some controls note what the element holds only when they parse it, so this comes first.
      const isEdited = hadDraft || modifiers.trim || modifiers.number;
      const held = isEdited ? control.parse(field, value) : value;
      // Text such as `1.` or `a ` already means the model's value.
      const isSameValue = held !== value && converted(held, modifiers) === value;
      if (reset || !isSameValue) control.show(field, value, reset);
    },
  };
}

/** Runs a binding's helper with the rest of the arguments, and applies the modifiers to its control. */
export function bindModified<Rest extends unknown[]>(
  attrs: ElementAttrs,
  modifiers: Modifiers,
  binder: (attrs: ElementAttrs, ...rest: never) => ElementAttrs,
  ...rest: Rest
): ElementAttrs {
  const convert = (value: unknown): unknown => converted(value, modifiers);
  const given = { ...attrs };
  // A radio or a box stands for its own value.
  const own = OWN_VALUE in attrs ? attrs[OWN_VALUE] : attrs.Value;
  if (typeof own === "string") attrs[OWN_VALUE] = convert(own);
  binder(attrs, ...(rest as never));
  const binding = attrs.onredraw as Binding;
  const { control } = binding;
  // Nothing is typed into these. A select converts the values of its options itself.
  if (control.keep) {
    if (control.attr !== "checked") binding.control = { ...control, convert };
    return attrs;
  }
  binding.control = modified(control, modifiers);
  if (modifiers.trim) before(attrs, "onchange", trimField);
  if (!modifiers.on) return attrs;
  for (const name of control.on) attrs[name] = given[name];
  for (const name of modifiers.on) before(attrs, name, commitDraft);
  return before(attrs, "oninput", startDraft);
}
