// The text for checking, and the way between it and the templates that it comes from.
import type { Span } from "../../../diagnostics/span.js";

/** Offsets into the text for checking. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Mapping extends Range {
  readonly span: Span;
  /** Both sides are the same text, as for a name, so each offset in one has its own in the other. */
  readonly isExact: boolean;
  /** Set where `{ title }` is printed as `{ title: $root.title }`, so that one name stands for two. */
  readonly shorthand?: "key" | "value";
}

/**
 * How TypeScript's errors count in a part of the text:
 * - `repeat`: not at all, since the code is checked elsewhere. It has no mappings.
 * - `link`: not at all. It is there so that an editor can follow and rename its names.
 * - `loose`: as for JavaScript, which need not declare its types.
 * - `event`: only as a likely misspelling of an event's name.
 */
export type Treatment = "repeat" | "link" | "loose" | "event";

export interface Region extends Range {
  readonly treatment: Treatment;
}

export interface CheckText {
  readonly text: string;
  /** Mappings nest as the code does, and an inner one comes before the one around it. */
  readonly mappings: readonly Mapping[];
  readonly regions: readonly Region[];
  /** The template has no `script(setup)`, so it is plain Pug that was written without types in mind. */
  readonly isPlain: boolean;
  /** The names that the printer declares, such as `$view`. */
  readonly ownNames: ReadonlySet<string>;
}

export const covers = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** The span that a range of the text comes from. Some of pugm's own code has none. */
export function toSource({ mappings }: CheckText, range: Range): Span | undefined {
  const mapping = mappings.find((one) => covers(one, range));
  if (!mapping?.isExact) return mapping?.span;
  const shift = mapping.span.start - mapping.start;
  return { file: mapping.span.file, start: range.start + shift, end: range.end + shift };
}

/**
 * The ranges of the text that stand for a span, one for each time that its file is included. They
 * are exact if the span is within one name or literal, and else those of the smallest code around it.
 */
export function toGenerated({ mappings }: CheckText, span: Span): Range[] {
  const around = mappings.filter(
    (one) => one.span.file.path === span.file.path && covers(one.span, span),
  );
  const exact = around.filter(({ isExact }) => isExact);
  const candidates = exact.length > 0 ? exact : around;
  const sizeOf = (one: Mapping): number => one.span.end - one.span.start;
  const least = Math.min(...candidates.map(sizeOf));
  return candidates
    .filter((one) => sizeOf(one) === least)
    .map(({ start, end, span: own, isExact }) => {
      const shift = start - own.start;
      return isExact ? { start: span.start + shift, end: span.end + shift } : { start, end };
    });
}
