// Raw text has no entities, so what would end it is hidden with the escapes of its own language.

/** How a `<` is written inside this element. */
export const lessThanIn = (tag: string): string =>
  tag === "script" ? "\\u003C" : tag === "style" ? "\\3C " : "&lt;";

/** The content of a `script` or the like, changed so that it cannot end its element. */
export function guardRawText(tag: string, text: string): string {
  const slash = tag === "script" || tag === "style" ? "<\\/" : "&lt;/";
  const closed = text.replace(RegExp(`</(?=${tag})`, "gi"), slash);
  // After `<!--`, a `<script>` makes a parser skip the real end tag.
  const hidesEnd = tag === "script" && text.includes("<!--");
  return hidesEnd ? closed.replace(/<(?=script[\s/>])/gi, lessThanIn(tag)) : closed;
}
