export interface SourceFile {
  /** As the caller gave it for the compiled template, absolute for an included one. */
  readonly path: string | undefined;
  /** The text as it was saved, with its own line ends. A string keeps its byte order mark too. */
  readonly text: string;
}

/** An offset in a file's text. */
export interface Position {
  readonly file: SourceFile;
  readonly start: number;
}

/** A range of a file's text. The character at `end` is not part of it. */
export interface Span extends Position {
  readonly end: number;
}

/** Text taken from a source file. Its line ends are `\n`, whatever the file has. */
export interface Snippet {
  readonly text: string;
  /** From the first character of `text` to its last. */
  readonly span: Span;
  /** In rising order, each index where `text` skips part of the file, such as an indent. */
  readonly anchors?: readonly Anchor[];
}

/** Says that a snippet's character at `index` is the one at the start of `span`. */
export interface Anchor {
  readonly index: number;
  readonly span: Span;
}

/** The index of the last item that passes `test`, or -1. The items that pass must come first. */
export function lastPassing<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = -1;
  for (let high = items.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    const item = items[middle];
    if (item !== undefined && test(item)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where the characters of a snippet from `start` to `end` stand in their file. */
export function spanIn({ span, anchors }: Snippet, start: number, end = start): Span {
  if (!anchors) {
    const clamped = (index: number): number => Math.min(span.start + index, span.end);
    return { file: span.file, start: clamped(start), end: clamped(end) };
  }
  const positionOf = (character: number): Position => {
    const anchor = anchors[lastPassing(anchors, ({ index }) => index <= character)];
    const { file, start: base } = anchor?.span ?? span;
    return { file, start: Math.min(base + character - (anchor?.index ?? 0), file.text.length) };
  };
  const { file, start: first } = positionOf(start);
  // The end follows the last character, since the next one may be far away, after an indent.
  const last = end > start ? positionOf(end - 1) : undefined;
  if (last?.file !== file || last.start < first) return { file, start: first, end: first };
  const width = file.text.startsWith("\r\n", last.start) ? 2 : 1;
  return { file, start: first, end: Math.min(last.start + width, file.text.length) };
}

const knownLineStarts = new WeakMap<SourceFile, number[]>();

/** The offset of each line's first character. A byte order mark is not part of the first line. */
export function lineStarts(file: SourceFile): readonly number[] {
  let starts = knownLineStarts.get(file);
  if (!starts) {
    starts = [file.text.startsWith("\uFEFF") ? 1 : 0];
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(file.text);) starts.push(lineEnd.lastIndex);
    knownLineStarts.set(file, starts);
  }
  return starts;
}

/** Both count from 1. */
export function lineAndColumn({ file, start }: Position): { line: number; column: number } {
  const starts = lineStarts(file);
  const index = lastPassing(starts, (lineStart) => lineStart <= start);
  return { line: Math.max(index, 0) + 1, column: start - (starts[index] ?? start) + 1 };
}

/** The inverse of `lineAndColumn`: an empty span, held within the file. */
export function spanAt(file: SourceFile, line: number, column: number): Span {
  const lineStart = lineStarts(file)[Math.max(line, 1) - 1] ?? file.text.length;
  const start = Math.min(lineStart + Math.max(column, 1) - 1, file.text.length);
  return { file, start, end: start };
}
