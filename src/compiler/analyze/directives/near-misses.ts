// Attributes that were most likely meant to be directives.
import type { Attribute } from "../tree.js";
import type { Report } from "../../../diagnostics/report.js";
import { closest } from "../../../diagnostics/suggest.js";
import { dottedPath, entriesOf } from "../../js/values.js";
import { words } from "../../js/words.js";
import { isCustom } from "./controls.js";
import { isLoneLiteral, textOf } from "./source.js";
import type { Owner } from "./syntax.js";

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

/** Our name for a binding of Vue, Svelte or Angular. */
function ourBinding(name: string, { component }: Owner): string | undefined {
  if (name === "ref") return component ? undefined : "data-bind:this";
  const rest = /^(?:v-model|data-model(?=[:.]))([:.].+)?$/.exec(name);
  if (rest) return `data-bind${rest[1] ?? ""}`;
  if (/^data-member\./.test(name)) return name.replace("member", "bind");
  const [, property] = /^bind:(\w+)/.exec(name) ?? /^\[\((\w+)\)\]$/.exec(name) ?? [];
  if (!property) return undefined;
  const usual = component ? /^(value|ngModel)$/ : /^(value|checked|group|files|ngModel)$/;
  return usual.test(property) ? "data-bind" : `data-bind:${property}`;
}

function foreignAdvice(attribute: Attribute, owner: Owner): string | undefined {
  const { name, value } = attribute;
  const binding = ourBinding(name, owner);
  if (binding) {
    // Svelte's `bind:value={name}` is an object here.
    const path = dottedPath(entriesOf(value)?.[0]?.[1] ?? value) ?? textOf(attribute).trim();
    const isMissed = binding === "data-bind" && isCustom(owner);
    return `\`${isMissed ? "data-bind:value" : binding}="${path || "path"}"\``;
  }
  if (/^(true|false)-value$/.test(name) && owner.html === "input") {
    const isRead = owner.directives.some((one) => one.kind === "bind" && one.control === "toggle");
    return isRead ? undefined : 'it on an `input(type="checkbox")` that has `data-bind`';
  }
  const prefixed = /^(?:v|ng)-([a-z-]+)/.exec(name)?.[1];
  if (prefixed) return PREFIXED.get(prefixed);
  if (!attribute.quoted || !name.startsWith("data-")) return undefined;
  const isLoop =
    /^data-(for|repeat|loop)$/.test(name) && /^\S.* (in|of) \S+$/.test(textOf(attribute));
  return isLoop ? "`data-each`" : GUESSES.get(name.slice("data-".length));
}

/** `known` has the names that would be directives here. */
export function warnOfNearMiss(
  attribute: Attribute,
  known: string[],
  owner: Owner,
  report: Report,
): void {
  const { name, span, quoted } = attribute;
  const instead = foreignAdvice(attribute, owner);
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
