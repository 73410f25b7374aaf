import type { Attribute, Call } from "../../analyze/tree.js";
import { fail } from "../../../diagnostics/diagnostic.js";
import type { Context } from "../context.js";
import type { Parts } from "../parts.js";
import { attrEnable } from "./attr-enable.js";
import { attr } from "./attr.js";
import { bind } from "./bind.js";
import { classEnable } from "./class-enable.js";
import type { Directive } from "./directive.js";
import { display } from "./display.js";
import { each } from "./each.js";
import { enable } from "./enable.js";
import { event } from "./event.js";
import { checkGuess, checkMeantPlain } from "./guesses.js";
import { html } from "./html.js";
import { member } from "./member.js";
import { model } from "./model.js";
import { prop } from "./prop.js";
import { select } from "./select.js";
import { textOf } from "./source.js";
import { style } from "./style.js";
import { tap } from "./tap.js";
import { value } from "./value.js";
import { visible } from "./visible.js";

/**
 * In the order in which they apply. A later style wins, and a later handler runs first, so that
 * the model is updated before anything hears of it. Attributes come before the bindings that read them.
 */
const DIRECTIVES: readonly Directive[] = [
  ...[each, attr, attrEnable, value, html],
  ...[select, enable, classEnable, style, visible, display],
  ...[tap, event, prop, model, member, bind],
];

const NAMES = DIRECTIVES.map(({ name }) => name);

/** No other library has these names, so a plain one is most likely a slip. */
const UNMISTAKABLE = /^data-(bind|each|visible)$/;

const hasName = ({ name }: Directive, written: string): boolean =>
  name.endsWith("-")
    ? written.startsWith(name) && written !== name
    : written.toLowerCase() === name;

function isUse(directive: Directive, attribute: Attribute, parts: Parts): boolean {
  if (!hasName(directive, attribute.name)) return false;
  if (attribute.quoted) return !directive.isPlain?.(textOf(attribute), parts);
  // The `true` of a bare name was never in the source.
  const { type, start } = attribute.value;
  return !!directive.mayBeBare && type === "BooleanLiteral" && start === undefined;
}

export function applyDirectives(parts: Parts, context: Context): void {
  if (!context.settings.directives) return;
  const written = parts.attributes.filter(({ name }) => /^(data|v|ng)-|^bind:|^\[/i.test(name));
  if (written.length === 0) return;
  const known = [...NAMES];
  for (const directive of DIRECTIVES) {
    const uses = written.filter((attribute) => isUse(directive, attribute, parts));
    for (const attribute of uses) {
      const { name, span } = attribute;
      if (attribute !== uses[0] && !directive.name.endsWith("-"))
        fail("directives-clash", span, { name });
      parts.attributes = parts.attributes.filter((other) => other !== attribute);
      checkMeantPlain(attribute, context);
      directive.lower(attribute, parts, context);
      if (directive === each) known.push("data-key", "data-filter");
    }
  }
  for (const attribute of written) {
    const { name, span, value } = attribute;
    if (!parts.attributes.includes(attribute)) continue;
    const isMeantPlain = value.type === "StringLiteral" && value.extra?.parenthesized;
    if (!UNMISTAKABLE.test(name)) checkGuess(attribute, known, context);
    else if (!isMeantPlain) context.report.warn("unquoted-directive", span, { name });
  }
}

/** On a mixin call, every `data-*` is a plain attribute. */
export function warnOfDirectives({ attributes }: Call, { settings, report }: Context): void {
  for (const { name, span } of settings.directives ? attributes : []) {
    if (UNMISTAKABLE.test(name)) report.warn("directive-on-mixin", span, { name });
  }
}
