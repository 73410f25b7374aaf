// Follows HTML source just far enough to tell where in the syntax it has got to. The compiler uses
// it to find tags that are left open, and the runtime to escape each value for its position.
import { ESCAPABLE_RAW_TEXT, RAW_TEXT } from "./elements.js";

export type State =
  | "text"
  /** After `<` or `</`. */
  | "open"
  | "tagName"
  | "beforeName"
  | "name"
  | "afterName"
  | "beforeValue"
  | "unquoted"
  | '"'
  | "'"
  /** Also a doctype or `<?…>`. */
  | "comment"
  /** In a `script`, a `textarea` or the like. */
  | "raw";

export interface Position {
  state: State;
  /** The name of the current or last tag, in lower case. */
  tag: string;
  isEndTag: boolean;
  selfClosing: boolean;
  /** Enough of a comment or of raw text to recognise its end. */
  recent: string;
}

export const startOfHtml = (): Position => ({
  state: "text",
  tag: "",
  isEndTag: false,
  selfClosing: false,
  recent: "",
});

/** Splits source into the characters that can change the state, and the runs between them. */
export const tokensOf = (source: string): string[] =>
  source.match(/[^\t\n\f\r <>/="'!?-]+|[^]/g) ?? [];

const isSpace = (token: string): boolean => /^[\t\n\f\r ]/.test(token);

/** Moves the position past one token. Returns true if the token was the `>` that ends a tag. */
export function advance(at: Position, token: string): boolean {
  switch (at.state) {
    case "text":
      if (token === "<") Object.assign(at, startOfHtml(), { state: "open" });
      return false;
    case "open":
      afterOpener(at, token);
      return false;
    case "comment":
      // Only its first and last characters matter.
      at.recent = (at.recent + token).replace(/^(...).+(.{4})$/s, "$1$2");
      if (token === ">" && /^(?!!--)|-->$|^!--.*--!>$/s.test(at.recent)) at.state = "text";
      return false;
    case "raw":
      if (at.recent === `</${at.tag}` && (isSpace(token) || token === "/" || token === ">")) {
        at.isEndTag = true;
        return inTag(at, token);
      }
      at.recent = token === "<" ? token : (at.recent + token).slice(0, 16).toLowerCase();
      return false;
    case '"':
    case "'":
      if (token === at.state) at.state = "beforeName";
      return false;
    default:
      return inTag(at, token);
  }
}

function afterOpener(at: Position, token: string): void {
  if (/^[a-z]/i.test(token)) {
    at.state = "tagName";
    at.tag = token.toLowerCase();
  } else if (at.isEndTag || token === "!" || token === "?") {
    at.state = token === ">" ? "text" : "comment";
    at.recent = at.isEndTag ? "/" : token;
  } else if (token === "/") at.isEndTag = true;
  else if (token !== "<") at.state = "text";
}

function inTag(at: Position, token: string): boolean {
  const { state, tag } = at;
  if (token === ">") {
    const isRaw = RAW_TEXT.has(tag) || ESCAPABLE_RAW_TEXT.has(tag);
    // `<title/>` and `<style/>` are empty in SVG.
    at.state = isRaw && !at.isEndTag && !at.selfClosing ? "raw" : "text";
    return true;
  }
  const isInName = state === "name" || state === "afterName";
  if (isSpace(token))
    at.state = isInName ? "afterName" : state === "beforeValue" ? state : "beforeName";
  else if (state === "beforeValue") at.state = token === '"' || token === "'" ? token : "unquoted";
  else if (state === "unquoted") return false;
  else if (token === "/") at.state = "beforeName";
  else if (state === "tagName") at.tag += token.toLowerCase();
  else at.state = token === "=" && isInName ? "beforeValue" : "name";
  at.selfClosing = token === "/" && at.state === "beforeName";
  return false;
}
