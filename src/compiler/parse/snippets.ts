import type { Anchor, Span, Snippet } from "../../diagnostics/span.js";

/** A snippet that is still being put together from pieces of a file. */
export interface OpenSnippet {
  text: string;
  span: Span;
  anchors: Anchor[] | undefined;
}

/** Adds a later piece of the same file. */
export function append(target: OpenSnippet, { text, span, anchors }: Snippet): void {
  const shift = target.text.length;
  (target.anchors ??= []).push({ index: shift, span });
  for (const { index, span } of anchors ?? []) target.anchors.push({ index: index + shift, span });
  target.text += text;
  target.span = { file: span.file, start: target.span.start, end: span.end };
}

/** Text that is in no file, such as a filter's result. Each of its tags is placed at `span`. */
export function generated(text: string, span: Span): Snippet {
  const anchors = Array.from(text.matchAll(/</g), ({ index }) => ({ index, span }));
  return { text, span, anchors };
}
