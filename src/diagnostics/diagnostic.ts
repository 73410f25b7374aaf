import { catalogue, type Code, type ErrorCode, type Values } from "./catalogue.js";
import type { Entry } from "./entry.js";
import { codeFrame } from "./frame.js";
import { lineAndColumn, type Position, type Span } from "./span.js";

export interface Location {
  filename: string | undefined;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
}

export interface Diagnostic extends Location {
  /** A readable, stable name. */
  code: string;
  severity: "error" | "warning";
  /** The cause, then the fix. */
  message: string;
  /** Just after the last character at fault, from 1. It is the start where there is no range. */
  endLine: number;
  endColumn: number;
  /** The source around the fault, underlined. Empty where the fault is in no text, as with a missing file. */
  frame: string;
  /** The `include` and `extends` lines that led to the file, innermost first. */
  includedFrom: Location[];
}

/** A range or an offset in a text, a whole file by its name, or nothing for a fault in a call. */
export type Where = Span | Position | string | undefined;

export function locate(where: Where): Location {
  if (typeof where !== "object") return { filename: where, line: 1, column: 1 };
  return { filename: where.file.path, ...lineAndColumn(where) };
}

export function diagnose<C extends Code>(code: C, where: Where, ...rest: Values<C>): Diagnostic {
  const { severity, cause, fix }: Entry = catalogue[code];
  const values: Record<string, string | number> = rest[0] ?? {};
  const fill = (blank: string, name: string): string => String(values[name] ?? blank);
  // A reason may be a sentence of its own.
  const endsItself = /[.?!]$/.test(String(values.reason));
  const first = endsItself ? cause.replace("{reason}.", "{reason}") : cause;
  const span = typeof where === "object" ? { end: where.start, ...where } : undefined;
  const end = locate(span && { file: span.file, start: span.end });
  return {
    code,
    severity,
    message: `${first} ${fix}`.replace(/\{(\w+)\}/g, fill).trim(),
    ...locate(where),
    endLine: end.line,
    endColumn: end.column,
    frame: span ? codeFrame(span) : "",
    includedFrom: [],
  };
}

/** All the errors of a PugmError, or any other diagnostic alone. */
export const diagnosticsIn = (diagnostic: Diagnostic & { errors?: Diagnostic[] }): Diagnostic[] =>
  diagnostic.errors ?? [diagnostic];

/** A diagnostic, or each error of a PugmError, as a terminal shows it. `showPath` shortens paths. */
export const formatDiagnostic = (
  diagnostic: Diagnostic,
  showPath: (filename: string) => string = (filename) => filename,
): string =>
  diagnosticsIn(diagnostic)
    .map((one) => formatOne(one, showPath))
    .join("\n\n");

function formatOne(diagnostic: Diagnostic, showPath: (filename: string) => string): string {
  const { severity, code, message, filename, frame, includedFrom } = diagnostic;
  const position = (at: Location): string =>
    `${at.filename === undefined ? "template" : showPath(at.filename)}:${at.line}:${at.column}`;
  const where = frame ? position(diagnostic) : filename && showPath(filename);
  const heading = `${where ? `${where}: ` : ""}${severity}: ${message} [${code}]`;
  const trail = includedFrom.map((at) => `  included from ${position(at)}`);
  return [heading, frame, ...trail].filter(Boolean).join("\n");
}

/** The faults in a template, or in the call that compiled it. Its fields are those of the first. */
export class PugmError extends Error implements Diagnostic {
  override readonly name = "PugmError";
  declare code: string;
  declare severity: "error";
  declare filename: string | undefined;
  declare line: number;
  declare column: number;
  declare endLine: number;
  declare endColumn: number;
  declare frame: string;
  declare includedFrom: Location[];
  /** The files seen before the fault, missing ones included, so that a watcher can recover. */
  dependencies: string[] = [];
  /** Every error, in source order. */
  errors: [Diagnostic, ...Diagnostic[]];

  constructor(first: Diagnostic, ...others: Diagnostic[]) {
    super(first.message);
    Object.assign(this, first);
    this.errors = [first, ...others];
    // Uncaught, it should show the template and not the compiler's insides.
    this.stack = `PugmError: ${formatDiagnostic(this)}`;
  }
}

export function fail<C extends ErrorCode>(code: C, where: Where, ...rest: Values<C>): never {
  throw new PugmError(diagnose(code, where, ...rest));
}
