import { createRequire } from "node:module";
import type * as entities from "entities/decode";

const COMMON: Record<string, string> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&nbsp;": "\u00a0",
  "&copy;": "©",
};

/** Decodes character references as an HTML parser does, in text or in an attribute's value. */
export function decodeEntities(source: string, within: "text" | "attribute"): string {
  const references = source.match(/&[#\w]+;?/g);
  if (!references) return source;
  // The full table is slow to load, and most templates need none of it.
  if (references.every((reference) => reference in COMMON)) {
    return source.replace(/&\w+;/g, (reference) => COMMON[reference]!);
  }
  const library = createRequire(import.meta.url)("entities/decode") as typeof entities;
  return within === "text" ? library.decodeHTML(source) : library.decodeHTMLAttribute(source);
}
