import type { ScopedElement } from "../../lower/tree.js";
import type { Compound } from "./selector.js";

/** Goes by the tag, the classes and the id. An element's place and its state may be anything. */
export function mayMatch(compound: Compound, { tag, classes, ids }: ScopedElement): boolean {
  // In `&-title`, which a PostCSS plugin may expand, `-title` is not a tag.
  const isSuffixed = compound.some(({ type }) => type === "nesting");
  return compound.every(({ type, value = "" }) => {
    if (type === "class") return classes?.includes(value) ?? true;
    if (type === "id") return ids?.includes(value) ?? true;
    if (type !== "tag" || tag === undefined || isSuffixed) return true;
    return value.toLowerCase() === tag.toLowerCase();
  });
}
