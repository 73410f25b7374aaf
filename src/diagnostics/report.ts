import type { ErrorCode, Values, WarningCode } from "./catalogue.js";
import {
  diagnose,
  fail,
  locate,
  PugmError,
  type Diagnostic,
  type Location,
  type Where,
} from "./diagnostic.js";
import type { Span } from "./span.js";

/** A file that is no template at all has an error on every line. */
const MAX_ERRORS = 100;
/** Syntax errors on muted lines are not shown, but each still takes time to recover from. */
const MAX_RECOVERIES = 1000;

/** These stop a compile at once, since going on could take any amount of time or memory. */
const FATAL = new Set<string>([
  "source-too-large",
  "expansion-too-large",
  "nesting-too-deep",
  "code-too-deep",
  "too-complex",
  "too-many-errors",
  "include-cycle",
] satisfies ErrorCode[]);

/** These say that something is missing, which only a complete template can show. */
const ABOUT_ABSENCE = new Set<string>([
  "else-without-if",
  "stray-end-tag",
  "stray-jump",
  "unclosed-brace",
  "unclosed-html",
  "unknown-block",
  "unknown-component",
  "unknown-mixin",
  "when-outside-case",
] satisfies ErrorCode[]);

/** The diagnostic of a caught error, if the compile can go on after it. Any other is thrown again. */
export function recoverable(error: unknown): Diagnostic {
  if (error instanceof PugmError && !FATAL.has(error.code)) return error.errors[0];
  throw error;
}

/** Orders diagnostics as the template reads, with an included file's at the line that includes it. */
function inSourceOrder(a: Diagnostic, b: Diagnostic): number {
  const path = (diagnostic: Diagnostic): Location[] =>
    [diagnostic, ...diagnostic.includedFrom].reverse();
  const others = path(b);
  for (const [level, { line, column }] of path(a).entries()) {
    const other = others[level];
    const difference = other ? line - other.line || column - other.column : 0;
    if (difference !== 0) return difference;
  }
  return 0;
}

/** What one compile learns besides its output: its diagnostics, and the files that it asked for. */
export class Report {
  readonly warnings: Diagnostic[] = [];
  readonly errors: Diagnostic[] = [];
  /** Each file asked for, found or not, with the first line that asked for it. */
  readonly dependencies = new Map<string, Span>();
  /** Whether an error has left part of the template out of the tree, such as a missing include. */
  incomplete = false;
  private recoveries = 0;
  private readonly seen = new Set<string>();
  /** The lines whose meaning is a guess. An error there would only repeat their syntax error. */
  private readonly mutedLines = new Set<string>();

  warn<C extends WarningCode>(code: C, where: Where, ...rest: Values<C>): void {
    this.add(diagnose(code, where, ...rest));
  }

  /** Notes an error and lets the compile go on, so that one build reports them all. */
  error<C extends ErrorCode>(code: C, where: Where, ...rest: Values<C>): void {
    this.add(diagnose(code, where, ...rest));
  }

  /** Notes an error, and from then on ignores others on its line. */
  syntaxError(diagnostic: Diagnostic): void {
    if (++this.recoveries > MAX_RECOVERIES) fail("too-many-errors", diagnostic.filename);
    this.add(diagnostic);
    this.mute(diagnostic.filename, diagnostic.line, diagnostic.line);
  }

  mute(filename: string | undefined, firstLine: number, lastLine: number): void {
    for (let line = firstLine; line <= lastLine; line++) this.mutedLines.add(`${filename}:${line}`);
  }

  /** Runs a step that may throw a PugmError. If it does, the error is noted and there is no result. */
  recover<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.add(recoverable(error));
      return undefined;
    }
  }

  /** A file that is included twice reports each fault once. */
  add(diagnostic: Diagnostic): void {
    const { code, filename, line, column, severity } = diagnostic;
    const identity = `${code} ${filename}:${line}:${column}`;
    if (this.seen.has(identity) || this.mutedLines.has(`${filename}:${line}`)) return;
    if (this.incomplete && ABOUT_ABSENCE.has(code)) return;
    if (severity === "error" && this.errors.length === MAX_ERRORS) {
      fail("too-many-errors", filename);
    }
    this.seen.add(identity);
    (severity === "error" ? this.errors : this.warnings).push(this.withTrail(diagnostic));
  }

  /** Takes over the report of one parsed file, which may come from the cache. */
  merge({ warnings, errors, mutedLines, incomplete }: Report): void {
    for (const diagnostic of [...warnings, ...errors]) this.add(diagnostic);
    for (const line of mutedLines) this.mutedLines.add(line);
    this.incomplete ||= incomplete;
  }

  /** The error that a failed compile throws. `stop` is what ended it early, if anything did. */
  failure(stop?: PugmError): PugmError | undefined {
    const [last] = stop?.errors ?? [];
    const isFatal = last && FATAL.has(last.code);
    if (last && !isFatal && this.errors.length < MAX_ERRORS) this.add(last);
    const sorted = this.errors.toSorted(inSourceOrder);
    const [first, ...others] = isFatal ? [...sorted, this.withTrail(last)] : sorted;
    const error = first ? new PugmError(first, ...others) : stop;
    if (error) error.dependencies = [...this.dependencies.keys()];
    return error;
  }

  private withTrail(diagnostic: Diagnostic): Diagnostic {
    const includerOf = (path: string | undefined): Span | undefined =>
      path === undefined ? undefined : this.dependencies.get(path);
    const trail = new Set<Span>();
    let span = includerOf(diagnostic.filename);
    for (; span && !trail.has(span); span = includerOf(span.file.path)) trail.add(span);
    return { ...diagnostic, includedFrom: [...trail].map(locate) };
  }
}
