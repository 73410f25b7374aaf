// What follows the dots in the name of a binding, as in `data-bind:title.trim.oninput`.
import { fail } from "../../../diagnostics/diagnostic.js";
import type { Report } from "../../../diagnostics/report.js";
import type { Span } from "../../../diagnostics/span.js";
import { closest } from "../../../diagnostics/suggest.js";
import { HOOKS, isEventName } from "../../../html/names.js";
import { words } from "../../js/words.js";
import type { Control, Modifiers } from "./tree.js";

export const NO_MODIFIERS: Modifiers = { trim: false, number: false, on: [] };

const KNOWN = ["trim", "number", "lazy"];
const TYPED = "custom date editable email input markup number text";
const WAITS = words(`${TYPED} property`);
const LISTENS = words(`${TYPED} property component`);
const CONVERTS = words("checkbox component custom editable email input property radio select text");
const CHOICES = words("checkbox file radio select toggle");

/** Whether the control does by itself what the modifier asks for. */
const isImplied = (modifier: string, control: Control): boolean =>
  control === "number"
    ? /^(number|trim)$/.test(modifier)
    : CHOICES.has(control) && /^(lazy|onchange|oninput)$/.test(modifier);

export function checkModifiers(written: readonly string[], span: Span): void {
  for (const modifier of written) {
    if (HOOKS.has(modifier)) fail("event-is-hook", span, { type: modifier.slice("on".length) });
    if (KNOWN.includes(modifier) || (modifier.startsWith("on") && isEventName(modifier))) continue;
    const guess = closest(modifier, KNOWN, 2);
    fail("unknown-modifier", span, {
      modifier,
      guess: guess ? ` Did you mean \`.${guess}\`?` : "",
    });
  }
}

/** The modifiers that have an effect on the control. The others get a warning. */
export function modifiersFor(
  written: readonly string[],
  control: Control,
  span: Span,
  report: Report,
): Modifiers {
  const used = [...new Set(written)].filter((modifier) => {
    if (isImplied(modifier, control)) return false;
    const takers = modifier === "lazy" ? WAITS : KNOWN.includes(modifier) ? CONVERTS : LISTENS;
    if (!takers.has(control)) report.warn("idle-modifier", span, { modifier });
    return takers.has(control);
  });
  const on = used.filter((modifier) => !KNOWN.includes(modifier));
  // An editable element has no `change` event.
  const endOfEdit = control === "editable" || control === "markup" ? "onblur" : "onchange";
  if (used.includes("lazy") && !on.includes(endOfEdit)) on.push(endOfEdit);
  return { trim: used.includes("trim"), number: used.includes("number"), on };
}
