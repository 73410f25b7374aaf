// HTML allows an attribute that it does not know, so only a near miss of a known one gets a warning.
import { html } from "property-information";
import type { Report } from "../../../diagnostics/report.js";
import { closest } from "../../../diagnostics/suggest.js";
import { isEventName } from "../../../html/names.js";
import type { Element } from "../../analyze/tree.js";

/** Events are left to TypeScript, whose list of them is as recent as the user's DOM types. */
const KNOWN = new Set(
  Object.values(html.property)
    .map(({ attribute }) => attribute)
    .filter((name) => !isEventName(name)),
);

/** Libraries make up names with a dash or a sign. */
const MAY_BE_MISSPELT = /^(aria-[a-z]+|[a-z]{3,})$/;

const lettersOf = (word: string): string => [...word].sort().join("");

function meantBy(name: string): string | undefined {
  if (name.length > 4) return closest(name, KNOWN, name.length > 8 ? 2 : 1);
  // Short words are all near each other. `herf` and `clas` are slips, but `foo` is not `for`.
  const isSlipOf = (known: string): boolean =>
    known[0] === name[0] && (known.length > name.length || lettersOf(known) === lettersOf(name));
  return closest(name, [...KNOWN].filter(isSlipOf), 1);
}

export function warnOfSpelling({ attributes, custom, svg }: Element, report: Report): void {
  if (custom || svg) return;
  for (const { name, nameSpan, span } of attributes) {
    const lower = name.toLowerCase();
    if (KNOWN.has(lower) || lower === "key" || isEventName(lower) || !MAY_BE_MISSPELT.test(lower))
      continue;
    const guess = meantBy(lower);
    if (guess) report.warn("misspelt-attribute", nameSpan ?? span, { name, guess });
  }
}
