// Finds where code ends without parsing it. It reads as character-parser does, which Pug uses, but
// jumps over strings and keeps no history.
import { fail } from "../../../../diagnostics/diagnostic.js";
import { failNesting, MAX_NESTING } from "../../limits.js";
import type { Source } from "../../source.js";

export const closerOf = (opener: string): string => ")]}".charAt("([{".indexOf(opener));

const BEFORE_REGEXP =
  /(?:[-.(;,{}[:?~%&*+/<>^|!=]|(?<![\w$.])(?:in|of|do|new|else|case|void|throw|return|typeof|delete|instanceof))$/;

function endOfString(source: Source, start: number, limit: number, depth: number): number {
  const { text } = source;
  const quote = text.charCodeAt(start);
  const isTemplate = text[start] === "`";
  for (let at = start + 1; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === 92 /* \ */) at++;
    else if (isTemplate && text[at] === "$" && text[at + 1] === "{") {
      at = closingBracket(source, at + 1, limit, depth + 1);
    }
  }
  return fail("unclosed-string", source.span(start, start + 1), { quote: text.charAt(start) });
}

function startsRegExp(text: string, slash: number): boolean {
  let end = slash;
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
  const before = text.slice(Math.max(end - 11, 0), end);
  // After `i++` and TypeScript's `total!`, a slash divides.
  return BEFORE_REGEXP.test(before) && !/(?:\+\+|--|[\w)\]]!)$/.test(before);
}

/** The end of the comment or regular expression at a slash, or of the slash where it divides. */
function endOfSlash(text: string, start: number, limit: number): number {
  let at = start + 1;
  if (text[at] === "/") {
    while (at < limit && text[at] !== "\n") at++;
    return at;
  }
  if (text[at] === "*") {
    const end = text.indexOf("*/", at + 1);
    return end < 0 ? limit : Math.min(end + 2, limit);
  }
  if (!startsRegExp(text, start)) return at;
  for (let inClass = false; at < limit && text[at] !== "\n"; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "[") inClass = true;
    else if (text[at] === "]") inClass = false;
    else if (text[at] === "/" && !inClass) return at + 1;
  }
  return start + 1;
}

/** The index after the string, comment, regular expression, brackets or character at `at`. */
export function stepOver(source: Source, at: number, limit: number, depth = 0): number {
  switch (source.text[at]) {
    case '"':
    case "'":
    case "`":
      return endOfString(source, at, limit, depth);
    case "(":
    case "[":
    case "{":
      return closingBracket(source, at, limit, depth + 1) + 1;
    case "/":
      return endOfSlash(source.text, at, limit);
    default:
      return at + 1;
  }
}

/** The index of the bracket that closes the one at `start`. The search begins at `from`. */
export function closingBracket(
  source: Source,
  start: number,
  limit: number,
  depth = 0,
  from = start + 1,
): number {
  const { text } = source;
  if (depth > MAX_NESTING) failNesting(source.span(start, start + 1));
  const opener = text.charAt(start);
  const closer = closerOf(opener);
  for (let at = from; at < limit; at = stepOver(source, at, limit, depth)) {
    const found = text[at];
    if (found !== ")" && found !== "]" && found !== "}") continue;
    if (found === closer) return at;
    fail("mismatched-bracket", source.span(at, at + 1), { found, opener, closer });
  }
  return fail("unclosed-bracket", source.span(start, start + 1), { opener, closer });
}
