// What the HTML standard's parser knows about elements.
import { DROPS_FIRST_NEWLINE, ESCAPABLE_RAW_TEXT, RAW_TEXT } from "../html/elements.js";
import { EMPTY } from "../html/serialize.js";
import { HTML_IN_MATH, HTML_IN_SVG } from "../html/svg.js";
import type { ElementNode, Namespace } from "./nodes.js";

const among =
  (tags: ReadonlySet<string>) =>
  ({ tag, namespace }: ElementNode): boolean =>
    namespace === "html" && tags.has(tag);

export const isVoid = among(EMPTY);
/** The parser reads no tags and no entities in these. */
export const isRawText = among(RAW_TEXT);
/** The parser reads entities in these, but no tags. */
export const isPlainText = among(ESCAPABLE_RAW_TEXT);
export const dropsFirstNewline = among(DROPS_FIRST_NEWLINE);

export function namespaceOf(tag: string, parent: ElementNode | undefined): Namespace {
  const name = tag.toLowerCase();
  if (parent?.namespace === "svg" && !HTML_IN_SVG.has(parent.tag.toLowerCase())) return "svg";
  if (parent?.namespace === "math" && !HTML_IN_MATH.has(parent.tag)) return "math";
  return name === "svg" || name === "math" ? name : "html";
}
