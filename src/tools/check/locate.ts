// Takes TypeScript's errors back to the templates.
import fs from "node:fs";
import path from "node:path";
import { decode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { diagnose, type Diagnostic, type Where } from "../../diagnostics/diagnostic.js";
import { lineAndColumn, spanAt, type Span } from "../../diagnostics/span.js";
import type { SourceMap } from "../../compiler/options.js";
import type { Compiled } from "./templates.js";
import type { TypeScriptError } from "./typescript/engine.js";
import { NO_OVERLOAD, wordingOf } from "./wording.js";

/** Complaints that something is `any` for want of a type, which markup has no need to answer. */
const IMPLICIT_ANY = new Set([2683, 7005, 7006, 7019, 7022, 7023, 7024, 7031, 7034]);
const UNUSED = new Set([6133, 6196, 6198, 6199]);
const NO_OVERLAP = 2367;

type TscError = TypeScriptError & { line: number; column: number };

const typeError = (error: TypeScriptError, where: Where, written?: string): Diagnostic =>
  diagnose("type-error", where, { message: wordingOf(error, written), number: error.number });

/** An error in one of the user's own files. One with no file is reported for `fallback`. */
export function inScript(error: TypeScriptError, fallback?: string): Diagnostic {
  const { file, start, end } = error;
  if (file === undefined || !fs.existsSync(file)) return typeError(error, file ?? fallback);
  const text = fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  return typeError(error, { file: { path: file, text }, start, end });
}

function placeOf(
  { line, column }: TscError,
  map: SourceMap,
  lines: SourceMapSegment[][],
): Span | undefined {
  const segment = lines[line - 1]?.findLast(([start]) => start < column);
  if (!segment || segment.length === 1) return undefined;
  const [, source, ownLine, ownColumn] = segment;
  const file = { path: path.resolve(map.sources[source]!), text: map.sourcesContent[source]! };
  return spanAt(file, ownLine + 1, ownColumn + 1);
}

/** Whether a place is in the body of `script(setup)`: the nearest line with less indent opens it. */
function isInSetup({ file, start: offset }: Span): boolean {
  const lines = file.text
    .slice(0, offset + 1)
    .split("\n")
    .reverse();
  let indent = Infinity;
  return lines.some((line) => {
    const own = line.search(/\S/);
    if (own < 0 || own >= indent) return false;
    indent = own;
    return /^\s*script\(.*\bsetup\b/.test(line);
  });
}

const textAt = ({ file, start: offset }: Span): string => file.text.slice(offset, offset + 200);

export function inTemplate({ result }: Compiled, found: readonly TypeScriptError[]): Diagnostic[] {
  if (!result?.map || found.length === 0) return [];
  const { map, code } = result;
  const file = { path: undefined, text: code };
  const errors = found
    .map((error) => ({ ...error, ...lineAndColumn({ file, start: error.start }) }))
    .sort((a, b) => a.start - b.start);
  const segments = decode(map.mappings);
  const lines = code.split("\n");
  const placed = errors.flatMap((error) => {
    // The comparison for a `when` starts with a copy of what `case` names.
    const value =
      error.number === NO_OVERLAP ? lines[error.line - 1]!.indexOf(" === ", error.column - 1) : -1;
    const right = value < 0 ? undefined : placeOf({ ...error, column: value + 6 }, map, segments);
    const start = placeOf(error, map, segments);
    const isWhen =
      right && /\bwhen\s+$/.test(right.file.text.slice(Math.max(right.start - 20, 0), right.start));
    const span = isWhen ? right : start;
    const isOfStyle = IMPLICIT_ANY.has(error.number) || UNUSED.has(error.number);
    return span && (!isOfStyle || isInSetup(span)) ? { error, span } : [];
  });

  /** A wrong attribute is reported at the attribute, and again for the object that holds it. */
  const isEcho = ({ error, span }: (typeof placed)[number]): boolean => {
    const generated = lines[error.line - 1]!.slice(error.column - 1);
    const name = /Types of property '"?(.*?)"?' are incompatible/.exec(error.text)?.[1];
    const isOfElement = error.number === NO_OVERLOAD && /^(m\d*\(|on\w+:|["{])/.test(generated);
    return placed.some(({ error: other, span: { file, start: offset } }) => {
      if (other === error || file.path !== span.file.path || offset < span.start) return false;
      const isNear = !file.text.slice(span.start, offset).includes("\n");
      if (isOfElement) return isNear && other.number !== NO_OVERLOAD;
      return name !== undefined && offset > span.start && file.text.startsWith(name, offset);
    });
  };

  // Of the errors at one place, the last is the innermost, and the others follow from it.
  const byPlace = new Map(
    placed
      .filter((one) => !isEcho(one))
      .map((one) => [`${one.span.start} ${one.span.file.path}`, one]),
  );
  return [...byPlace.values()].map(({ error, span }) => typeError(error, span, textAt(span)));
}
