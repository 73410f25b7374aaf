import type { Anchor, Span, Snippet } from "../../diagnostics/span.js";

/** A snippet that is still being put together from pieces of a file. */
export interface OpenSnippet {
  text: string;
  readonly span: Span;
  anchors: Anchor[] | undefined;
}

export const open = (text: string, span: Span): OpenSnippet => ({
  text,
  span,
  anchors: undefined,
});

export function append(target: OpenSnippet, { text, span, anchors }: Snippet): void {
  const shift = target.text.length;
  (target.anchors ??= []).push({ index: shift, span });
  for (const { index, span } of anchors ?? []) target.anchors.push({ index: index + shift, span });
  target.text += text;
}

/** Text that is in no file, such as a filter's result. Each of its tags is placed at `place`. */
export function generated(text: string, span: Span): OpenSnippet {
  const anchors = Array.from(text.matchAll(/</g), ({ index }) => ({ index, span }));
  return { text, span, anchors };
}
