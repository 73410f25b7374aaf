// What the HTML standard's parser knows about elements.
import { isAttributeName } from "../runtime/attributes.js";
import { words, type ElementNode, type Namespace } from "./nodes.js";

const VOID = words(`
  area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr`);
const RAW_TEXT = words("script style xmp iframe noembed noframes");
const DROPS_FIRST_NEWLINE = words("pre textarea listing");

const HTML_IN_SVG = words("foreignobject desc title");
const HTML_IN_MATH = words("mi mo mn ms mtext");

const among =
  (tags: ReadonlySet<string>) =>
  ({ tag, namespace }: ElementNode): boolean =>
    namespace === "html" && tags.has(tag);

export const isVoid = among(VOID);
/** The parser reads no tags and no entities in these. */
export const isRawText = among(RAW_TEXT);
/** The parser reads entities in these, but no tags. */
export const isPlainText = among(words("textarea title"));
export const dropsFirstNewline = among(DROPS_FIRST_NEWLINE);

export function namespaceOf(tag: string, parent: ElementNode | undefined): Namespace {
  const name = tag.toLowerCase();
  if (parent?.namespace === "svg" && !HTML_IN_SVG.has(parent.tag.toLowerCase())) return "svg";
  if (parent?.namespace === "math" && !HTML_IN_MATH.has(parent.tag)) return "math";
  return name === "svg" || name === "math" ? name : "html";
}

export const isTagName = (name: string): boolean => /^[a-z]/i.test(name) && isAttributeName(name);

/** HTML folds the case of ASCII letters only. */
export const lowerCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
