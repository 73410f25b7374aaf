// Between three kinds of place: the protocol's lines, offsets in a file, and the text for checking.
import path from "node:path";
import type TypeScript from "typescript";
import type { Position, Range, TextEdit } from "vscode-languageserver";
import { covers, type Mapping } from "../../compiler/emit/check/mappings.js";
import { isTemplate } from "../../compiler/parse/extensions.js";
import { lineAndColumn, spanAt, type SourceFile, type Span } from "../../diagnostics/span.js";
import type { File } from "./files.js";
import type { Project } from "./project.js";

/** Where the cursor is. */
export interface Cursor {
  readonly project: Project;
  readonly file: File;
  readonly offset: number;
}

export function positionOf(file: SourceFile, start: number): Position {
  const { line, column } = lineAndColumn({ file, start });
  return { line: line - 1, character: column - 1 };
}

/** The protocol holds a position that is past the end of its line to that end. */
export function offsetOf(file: SourceFile, { line, character }: Position): number {
  const { start } = spanAt(file, line + 1, 1);
  return start + file.text.slice(start, start + character).search(/[\r\n]|$/);
}

export const rangeOf = ({ file, start, end }: Span): Range => ({
  start: positionOf(file, start),
  end: positionOf(file, end),
});

export const editOf = (span: Span, newText: string): TextEdit => ({
  range: rangeOf(span),
  newText,
});

export const emptyAt = (file: SourceFile, start: number): Span => ({ file, start, end: start });

export const textAt = ({ file, start, end }: Span): string => file.text.slice(start, end);

/** The end counts too, since that is where the cursor is after typing. */
export const touches = ({ start, end }: Span, offset: number): boolean =>
  start <= offset && offset <= end;

export const keyOf = ({ file, start }: Span): string => `${file.path}:${start}`;

export const distinct = (spans: readonly Span[]): Span[] => [
  ...new Map(spans.map((span) => [keyOf(span), span])).values(),
];

/** A place in the text for checking of `host`. */
export interface Generated {
  readonly host: string;
  readonly offset: number;
  readonly mapping: Mapping;
  /** The name is printed as a string, as the last name of a bound path is. */
  readonly isQuoted: boolean;
}

/** The places in one template's text for checking that stand for an offset of a file. */
export function generatedIn(
  project: Project,
  host: string,
  file: string,
  offset: number,
): Generated[] {
  const { text = "", mappings = [] } = project.draftOf(host)?.checked ?? {};
  // A name may be printed as another, as `$item` is.
  const isName = ({ start, end, span }: Mapping): boolean =>
    /^[\w$]+$/.test(text.slice(start, end)) && /^[\w$]+$/.test(textAt(span));
  const around = mappings.filter(
    (one) =>
      one.span.file.path === file && touches(one.span, offset) && (one.isExact || isName(one)),
  );
  return around
    .filter(
      (one) => !around.some((other) => other !== one && covers(one, other) && !covers(other, one)),
    )
    .map((mapping) => ({
      host,
      offset: mapping.start + (mapping.isExact ? offset - mapping.span.start : 0),
      mapping,
      isQuoted: text[mapping.start - 1] === '"' && text[mapping.end] === '"',
    }))
    .sort((a, b) => Number(a.isQuoted) - Number(b.isQuoted));
}

/** The places for the cursor in the first host that has any. A partial with none is its own host. */
export function generatedAt({ project, file, offset }: Cursor): Generated[] {
  for (const host of [...project.hostsOf(file.path), file.path]) {
    const places = generatedIn(project, host, file.path, offset);
    if (places.length > 0) return places;
  }
  return [];
}

/** Of the two halves of `{ title }`, the name that is read. */
export const readAmong = (places: readonly Generated[]): Generated | undefined =>
  places.find(({ mapping }) => mapping.shorthand !== "key");

/** What the user wrote for a place that TypeScript names. Code of pugm's own gives nothing. */
export function writtenAt(
  project: Project,
  { fileName, textSpan }: TypeScript.DocumentSpan,
): Pick<Mapping, "span" | "shorthand"> | undefined {
  const name = path.resolve(fileName);
  const range = { start: textSpan.start, end: textSpan.start + textSpan.length };
  if (!isTemplate(name)) {
    const file = project.files.get(name);
    return file && { span: { file, ...range } };
  }
  const mapping = project.draftOf(name)?.checked?.mappings.find((one) => covers(one, range));
  if (!mapping?.isExact) return undefined;
  const shift = mapping.span.start - mapping.start;
  const span = { file: mapping.span.file, start: range.start + shift, end: range.end + shift };
  return { span, shorthand: mapping.shorthand };
}
