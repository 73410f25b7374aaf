import { diagnose, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { lastPassing, type Anchor, type SourceFile, type Span } from "../../diagnostics/span.js";
import { decode, withoutMark } from "./decode.js";
import type { OpenSnippet } from "./snippets.js";

/** A file from its text or its bytes, and a warning if the encoding was a guess. */
export function toSourceFile(
  source: string | Uint8Array,
  path: string | undefined,
  warn: (warning: Diagnostic) => void,
): SourceFile {
  if (typeof source === "string") return { path, text: source };
  const { text, fallback } = decode(source);
  const file = { path, text };
  if (fallback) warn(diagnose("not-utf8", { file, start: text.search(/[\x80-\uffff]/) }));
  return file;
}

/** The same text however an editor saved it: with `\n` line ends, and no byte order mark. */
export const normalize = (text: string): string =>
  withoutMark(text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);

/** A file's normalized text, and the way from offsets in it to spans in the text as it was saved. */
export class Source {
  readonly text: string;
  private readonly markLength: number;
  /** The offset in `text` of each line that follows a `\r\n`. */
  private readonly afterCrlf: number[] = [];

  constructor(readonly file: SourceFile) {
    this.text = normalize(file.text);
    this.markLength = file.text.startsWith("\uFEFF") ? 1 : 0;
    if (this.text.length + this.markLength === file.text.length) return;
    for (const { index } of file.text.matchAll(/\r\n/g)) {
      this.afterCrlf.push(index + 1 - this.markLength - this.afterCrlf.length);
    }
  }

  private crlfsBefore(offset: number): number {
    const { afterCrlf } = this;
    return afterCrlf.length === 0 ? 0 : lastPassing(afterCrlf, (line) => line <= offset) + 1;
  }

  span(from: number, to = from): Span {
    const start = from + this.markLength + this.crlfsBefore(from);
    return { file: this.file, start, end: to + this.markLength + this.crlfsBefore(to) };
  }

  snippet(from: number, to: number): OpenSnippet {
    const span = this.span(from, to);
    const anchors = span.end - span.start > to - from ? this.anchors(from, to) : undefined;
    return { text: this.text.slice(from, to), span, anchors };
  }

  private anchors(from: number, to: number): Anchor[] {
    const lines = this.afterCrlf.slice(this.crlfsBefore(from), this.crlfsBefore(to));
    return lines.map((line) => ({ index: line - from, span: this.span(line) }));
  }
}
