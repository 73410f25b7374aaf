import path from "node:path";
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import {
  lastPassing,
  lineAndColumn,
  type Span,
  type SourceFile,
} from "../../../diagnostics/span.js";
import type { SourceMap } from "../../options.js";
import { normalize } from "../../parse/source.js";

/** Collects where each piece of output comes from. Output is marked in order. */
export class Mappings {
  private readonly lines: SourceMapSegment[][] = [];
  private readonly sources = new Map<string, { index: number; text: string }>();

  constructor(private readonly filename: string | undefined) {}

  private indexOf({ path: name = "template.pug", text }: SourceFile): number {
    if (!this.sources.has(name)) this.sources.set(name, { index: this.sources.size, text });
    return this.sources.get(name)!.index;
  }

  /** `line` counts from 1 and `column` from 0. With no place, the output from here on is our own. */
  mark(line: number, column: number, span: Span | undefined): void {
    while (this.lines.length < line) this.lines.push([]);
    const segments = this.lines[line - 1]!;
    if (segments.at(-1)?.[0] === column) segments.pop();
    if (span) {
      const original = lineAndColumn(span);
      segments.push([column, this.indexOf(span.file), original.line - 1, original.column - 1]);
    } else if (segments.length > 0) {
      segments.push([column]);
    }
  }

  toMap(): SourceMap {
    return {
      version: 3,
      file: `${path.parse(this.filename ?? "template").name}.js`,
      sources: [...this.sources.keys()].map((name) => name.replaceAll(path.sep, "/")),
      sourcesContent: [...this.sources.values()].map(({ text }) => normalize(text)),
      names: [],
      mappings: encode(this.lines),
    };
  }
}

/** Joins two maps: `mappings` leads from new code to older code, and `map` from that to the source. */
export function traceThrough(mappings: string, map: SourceMap): SourceMap {
  const older = decode(map.mappings);
  const trace = ([column, , line = -1, olderColumn = 0]: SourceMapSegment): SourceMapSegment => {
    const segments = older[line] ?? [];
    const found = segments[lastPassing(segments, ([start]) => start <= olderColumn)];
    return found && found.length !== 1 ? [column, found[1], found[2], found[3]] : [column];
  };
  return { ...map, mappings: encode(decode(mappings).map((segments) => segments.map(trace))) };
}
