import type { ErrorCode, Values, WarningCode } from "./catalogue.js";
import { diagnose, locate, PugmError, type Diagnostic, type Where } from "./diagnostic.js";
import type { Span } from "./span.js";

/** What one compile learns besides its output. It outlives an error, which needs it too. */
export class Report {
  readonly warnings: Diagnostic[] = [];
  readonly errors: Diagnostic[] = [];
  /** Each file asked for, found or not, with the first line that asked for it. */
  readonly dependencies = new Map<string, Span>();
  private readonly seen = new Set<string>();

  warn<C extends WarningCode>(code: C, where: Where, ...rest: Values<C>): void {
    this.add(diagnose(code, where, ...rest));
  }

  /** Notes an error and lets the compile go on, so that one build reports them all. */
  error<C extends ErrorCode>(code: C, where: Where, ...rest: Values<C>): void {
    this.add(diagnose(code, where, ...rest));
  }

  /** Runs a step that may throw a PugmError. If it does, the error is noted and there is no result. */
  recover<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof PugmError)) throw error;
      this.add({ ...error, message: error.message });
      return undefined;
    }
  }

  /** A file that is included twice reports each fault once. */
  add(diagnostic: Diagnostic): void {
    const { code, filename, line, column, severity } = diagnostic;
    const identity = `${code} ${filename}:${line}:${column}`;
    if (this.seen.has(identity)) return;
    this.seen.add(identity);
    const list = severity === "error" ? this.errors : this.warnings;
    list.push({ ...diagnostic, includedFrom: this.trailTo(filename) });
  }

  trailTo(filename: string | undefined): Diagnostic["includedFrom"] {
    const trail = new Set<Span>();
    let span = filename === undefined ? undefined : this.dependencies.get(filename);
    while (span && !trail.has(span)) {
      trail.add(span);
      span = span.file.path === undefined ? undefined : this.dependencies.get(span.file.path);
    }
    return [...trail].map(locate);
  }
}
