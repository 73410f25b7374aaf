export interface SourceFile {
  /** As the caller gave it for the compiled template, absolute for an included one. */
  readonly path: string | undefined;
  /** Without a byte order mark, and with `\n` line ends. */
  readonly text: string;
}

/** A range of a file's text. Where `end` is missing, only the start is known. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end?: number;
}

/** Text taken from a source file. */
export interface Snippet {
  readonly text: string;
  readonly span: Span;
  /** In rising order, each index where `text` stops following the file, as after an indent. */
  readonly anchors?: readonly Anchor[];
}

export interface Anchor {
  readonly index: number;
  readonly span: Span;
}

/** The index of the last entry whose position is at most `target`, or -1. */
function lastAtMost(count: number, positionOf: (index: number) => number, target: number): number {
  let low = -1;
  for (let high = count - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (positionOf(middle) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where the characters of a snippet from `start` to `end` stand in their file. */
export function spanIn({ span, anchors }: Snippet, start: number, end = start): Span {
  const anchor = anchors?.[lastAtMost(anchors.length, (at) => anchors[at]!.index, start)];
  const { file, start: base } = anchor?.span ?? span;
  const inFile = (index: number): number =>
    Math.min(base + index - (anchor?.index ?? 0), file.text.length);
  return { file, start: inFile(start), end: inFile(end) };
}

const knownLineStarts = new WeakMap<SourceFile, number[]>();

/** The offset of each line's first character. */
export function lineStarts(file: SourceFile): readonly number[] {
  let starts = knownLineStarts.get(file);
  if (!starts) {
    starts = [0];
    for (let at = file.text.indexOf("\n"); at >= 0; at = file.text.indexOf("\n", at + 1)) {
      starts.push(at + 1);
    }
    knownLineStarts.set(file, starts);
  }
  return starts;
}

/** Both count from 1. */
export function lineAndColumn({ file, start: offset }: Span): { line: number; column: number } {
  const starts = lineStarts(file);
  const index = lastAtMost(starts.length, (at) => starts[at]!, offset);
  return { line: index + 1, column: offset - starts[index]! + 1 };
}

/** The inverse of `lineAndColumn`, held within the file. */
export function spanAt(file: SourceFile, line: number, column: number): Span {
  const start = lineStarts(file)[Math.max(line, 1) - 1] ?? file.text.length;
  return { file, start: Math.min(start + Math.max(column, 1) - 1, file.text.length) };
}
