// Attributes that were most likely meant to be directives.
import type { Attribute } from "../tree.js";
import type { Report } from "../../../diagnostics/report.js";
import { closest } from "../../../diagnostics/suggest.js";
import { words } from "../../js/words.js";
import { isLoneLiteral, textOf } from "./source.js";

const IF = "an `if` line, or `data-display`";
const BIND = "`data-bind`";
const EACH = "`data-each` on the parent, or an `each` line";

const table = (rows: Record<string, string>): Map<string, string> =>
  new Map(
    Object.entries(rows).flatMap(([names, to]) => names.split(" ").map((name) => [name, to])),
  );

/** By the name of one of Knockout's bindings. */
export const KNOCKOUT = table({
  "value textInput checked selectedOptions": '`data-bind="path"`',
  text: "`data-value`",
  html: "`data-html`",
  "foreach options": "`data-each`",
  "visible hidden": "`data-display`",
  "if ifnot": IF,
  "css class": "`data-class-enable`",
  style: "`data-style`",
  attr: "`data-attr`",
  "enable disable": '`data-attr-enable="{ disabled: test }"`',
  "click submit event": "a handler such as `onclick=save`, or `data-tap`",
});

/** By what follows `v-` in Vue or `ng-` in AngularJS. */
const PREFIXED = table({
  model: BIND,
  "for repeat": EACH,
  "if else-if": IF,
  show: "`data-display`",
  text: "`data-value`",
  html: "`data-html`",
});

/** By what follows `data-`. */
const GUESSES = table({
  "foreach for-each": "`data-each`",
  "if unless": IF,
  binding: BIND,
  "class-enabled class-toggle": "`data-class-enable`",
  "onclick on-click": "`data-tap`, or `onclick=handler`",
});

/** Near a directive's name, and yet ordinary names for an attribute. */
const ORDINARY = words(`
  band beach bin bing bird blind bond cap crop drop ember enabled find gap htm kind map members mind
  modal mode models modes pop prod reach selects styled styles tab tag tape taps tax teach tip top
  trap valued values valve wind zap`);

function foreignAdvice(attribute: Attribute): string | undefined {
  const { name } = attribute;
  const prefixed = /^(?:v|ng)-([a-z-]+)/.exec(name)?.[1];
  if (prefixed) return PREFIXED.get(prefixed);
  if (/^(bind:(value|checked|group)|\[\(ngModel\)\])$/.test(name)) return BIND;
  if (!attribute.quoted || !name.startsWith("data-")) return undefined;
  const isLoop =
    /^data-(for|repeat|loop)$/.test(name) && /^\S.* (in|of) \S+$/.test(textOf(attribute));
  return isLoop ? "`data-each`" : GUESSES.get(name.slice("data-".length));
}

/** `known` has the names that would be directives here. */
export function warnOfNearMiss(attribute: Attribute, known: string[], report: Report): void {
  const { name, span, quoted } = attribute;
  const instead = foreignAdvice(attribute);
  if (instead) return report.warn("foreign-directive", span, { name, instead });
  const word = /^data-(.{3,})/.exec(name)?.[1];
  if (!word || !quoted || known.includes(name) || ORDINARY.has(word)) return;
  if (isLoneLiteral(textOf(attribute))) return;
  const [, start = "", type] = /^(data-[a-z]+-)(.+)/.exec(name) ?? [];
  const asEvent = closest(start, ["data-event-"], 1) && `data-event-${type}`;
  const guess = closest(name, known, word.length > 8 ? 2 : 1) ?? asEvent;
  if (guess && guess !== "data-event-" && guess !== name) {
    report.warn("misspelt-directive", span, { name, guess });
  }
}

/** `en-US` is a subtraction, and `data-event-id` listens for `id`, but hardly anyone means that. */
export function warnOfPlainUse(attribute: Attribute, report: Report): void {
  const { name, span } = attribute;
  const isPlain = name.startsWith("data-event-")
    ? /-event-(id|name|type|category|action|label|value|date)$/.test(name)
    : name !== "data-tap" && /^[a-z]\w*(-[a-z]\w*)+$/i.test(textOf(attribute));
  if (isPlain) report.warn("likely-plain-attribute", span, { name });
}
