import type { Anchor, Place, Snippet } from "../../diagnostics/place.js";

/** A snippet that is still being put together from pieces of a file. */
export interface OpenSnippet {
  text: string;
  readonly place: Place;
  anchors: Anchor[] | undefined;
}

export const open = (text: string, place: Place): OpenSnippet => ({
  text,
  place,
  anchors: undefined,
});

export function append(target: OpenSnippet, { text, place, anchors }: Snippet): void {
  const shift = target.text.length;
  (target.anchors ??= []).push({ index: shift, place });
  for (const { index, place } of anchors ?? [])
    target.anchors.push({ index: index + shift, place });
  target.text += text;
}

/** Text that is in no file, such as a filter's result. Each of its tags is placed at `place`. */
export function generated(text: string, place: Place): OpenSnippet {
  const anchors = Array.from(text.matchAll(/</g), ({ index }) => ({ index, place }));
  return { text, place, anchors };
}
