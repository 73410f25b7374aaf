// HTML as pugm/server prints it. The compiler prints the constant parts of a template the same way.
import {
  DROPS_FIRST_NEWLINE,
  ESCAPABLE_RAW_TEXT,
  OBSOLETE_VOID,
  RAW_TEXT,
  VOID,
} from "./elements.js";
import { isAttributeName } from "./names.js";
import { words } from "./words.js";

function entityFor(code: number, escapesQuotes: boolean): string | undefined {
  switch (code) {
    // A parser reads a bare carriage return as a line feed.
    case 13:
      return "&#13;";
    case 34:
      return escapesQuotes ? "&quot;" : undefined;
    case 38:
      return "&amp;";
    case 60:
      return "&lt;";
    case 62:
      return "&gt;";
    default:
      return undefined;
  }
}

/** A loop over the characters is several times faster than `replace` with a function. */
function escape(text: string, escapesQuotes: boolean): string {
  let html = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const entity = entityFor(text.charCodeAt(at), escapesQuotes);
    if (entity === undefined) continue;
    html += text.slice(copied, at) + entity;
    copied = at + 1;
  }
  return html + text.slice(copied);
}

const NEEDS_ESCAPE = /[&<>"\r]/;

export const escapeText = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? escape(text, false) : text;

export const escapeValue = (text: string): string =>
  NEEDS_ESCAPE.test(text) ? escape(text, true) : text;

/** With the space before it. `true` is an attribute that has no value. */
export const attributeHtml = (name: string, value: string | true): string =>
  value === true ? ` ${name}` : ` ${name}="${escapeValue(value)}"`;

export const isTagName = (name: string): boolean => /^[a-z]/i.test(name) && isAttributeName(name);

/** The elements that a parser closes at once. */
export const EMPTY = new Set([...VOID, ...OBSOLETE_VOID]);

/** Below these, some parser may not take a `script` or `style` for one, and read its text as tags. */
export const UNSURE = words("noscript select frameset");

/**
 * The elements that cannot be printed as a start tag, whatever is inside, and an end tag: their
 * content has rules of its own, or shows their value.
 */
export const SPECIAL = new Set([
  ...RAW_TEXT,
  ...ESCAPABLE_RAW_TEXT,
  ...DROPS_FIRST_NEWLINE,
  ...UNSURE,
  ...words("svg math output"),
]);

/** The attrs that give an element its content, or take it out of HTML's namespace. */
export const SPECIAL_KEYS = words("innerHTML innerText textContent text xmlns");
