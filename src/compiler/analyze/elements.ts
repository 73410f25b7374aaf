import { ESCAPABLE_RAW_TEXT, holdsFallback, HTML, RAW_TEXT } from "../../html/elements.js";
import type { Mode } from "./tree.js";

export const isComponentName = (name: string): boolean =>
  /^[A-Z]\w*$/.test(name) && !(name === name.toUpperCase() && HTML.has(name.toLowerCase()));

/** How the content of an element is read. */
export function contentMode(tag: string, svg: boolean): Mode {
  if (svg) return tag === "foreignObject" ? "html" : "svg";
  if (RAW_TEXT.has(tag) && !holdsFallback(tag)) return "raw";
  return ESCAPABLE_RAW_TEXT.has(tag) ? "rcdata" : "html";
}
