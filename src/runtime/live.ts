// `value`, `checked` and `selected` are both an attribute and a live property. Mithril sets the
// property for the lower-case key, and a true attribute for the key in another case.
import { attr } from "../html/values.js";
import { fields } from "./directives/field.js";
import { afterDraw, before, type ElementAttrs, type ElementVnode } from "./hooks.js";
import { CONSTANTS, OWN_VALUE } from "./marks.js";

/** An object that refers to itself or holds a BigInt has no JSON, but a binding needs none. */
function valueText(value: unknown): string | undefined {
  try {
    return attr(value);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return Object.prototype.toString.call(value);
  }
}

/** The `value` attribute alone. A bound `select` or radio reads it back with its type. */
export const ownValue = (value: unknown): ElementAttrs => ({
  Value: valueText(value),
  // `jadeValue` wraps an object, and keeps the original under this mark.
  [OWN_VALUE]: (value as ElementAttrs | null)?.[OWN_VALUE] ?? value,
});

export function liveValue(value: unknown): ElementAttrs {
  const own = ownValue(value);
  // Mithril blanks a `select` that has the key `value` at all, even if it is `undefined`.
  // The property comes first, because clearing it on a checkbox writes the attribute.
  return own.Value == null ? own : { value: own.Value, ...own };
}

const flag = (value: unknown): boolean | undefined => (value == null ? undefined : value !== false);

export const liveChecked = (value: unknown): ElementAttrs => ({
  checked: flag(value),
  Checked: attr(value),
});

export const liveSelected = (value: unknown): ElementAttrs => ({
  selected: flag(value),
  Selected: attr(value),
});

/** Only a parser mutes a video for its attribute. */
export const liveMuted = (value: unknown): ElementAttrs => ({
  Muted: attr(value),
  muted: attr(value) != null,
});

/** Notes which live attributes the template wrote as constants, for `spread` to leave them be. */
export const constants = <Attrs extends object>(attrs: Attrs, ...names: string[]): Attrs =>
  Object.assign(attrs, { [CONSTANTS]: names });

function sync({ dom, attrs, tag }: ElementVnode<ElementAttrs>): void {
  const name = tag === "select" ? "value" : "selected";
  // In a bound select, the model decides.
  if (fields.has((dom as unknown as Element).closest("select")!)) return;
  if (attrs[name] != null && dom[name] !== attrs[name]) dom[name] = attrs[name];
}

/** Mithril sets a select's `value` before its options, and `selected` only while it has focus. */
export const resync = (attrs: ElementAttrs): ElementAttrs => afterDraw(attrs, sync);

function dropValue({ attrs }: ElementVnode): void {
  attrs.value = undefined;
}

function start(vnode: ElementVnode<HTMLSelectElement, { started?: boolean }>): void {
  const { dom, attrs, state } = vnode;
  dropValue(vnode);
  if (state.started || fields.has(dom)) return;
  dom.value = `${attrs.Value}`;
  // A select waits for its option, which may come in a later draw.
  state.started = dom.selectedIndex !== -1;
}

/** Sets the `value` of a `select` or `textarea` once, since HTML has no attribute for it. */
export const startValue = (attrs: ElementAttrs): ElementAttrs =>
  afterDraw(before(attrs, "onbeforeupdate", dropValue), start);

function follow({ dom, attrs, state }: ElementVnode<HTMLTextAreaElement, { text?: string }>): void {
  const text = dom.defaultValue;
  const hasChanged = state.text !== undefined && state.text !== text;
  state.text = text;
  // A newline that the user typed first is in the data, but `dropNewline` took it from the text.
  if (hasChanged && attrs.value == null && dom.value !== `\n${text}`) dom.value = text;
}

/** Shows a textarea's content whenever it changes. Once edited, a textarea ignores its content. */
export const followContent = (attrs: ElementAttrs): ElementAttrs => afterDraw(attrs, follow);
