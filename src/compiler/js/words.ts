import { words } from "../../html/words.js";

export { words };

/** Pug's code is sloppy-mode JavaScript, where these are ordinary names. A module is strict. */
export const RESERVED_IN_MODULES = words(`
  arguments await eval implements interface let package private protected public static yield`);

const KEYWORDS = words(`
  break case catch class const continue debugger default delete do else enum export extends false
  finally for function if import in instanceof new null return super switch this throw true try
  typeof undefined var void while with`);

export const isReserved = (word: string): boolean =>
  KEYWORDS.has(word) || RESERVED_IN_MODULES.has(word);

export const isIdentifierName = (text: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

/** `nav-item` as `navItem`, or `fallback` where nothing of it can be in a name. */
export function camelCase(text: string, fallback: string): string {
  if (/^[a-z$][\w$]*$/i.test(text)) return text;
  const joined = text
    .replace(/^[^\p{ID_Start}$]+/u, "")
    .replace(/(?:[^\p{ID_Continue}$]|_)+(.?)/gsu, (_, next: string) => next.toUpperCase());
  return isIdentifierName(joined) ? joined : fallback;
}

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
