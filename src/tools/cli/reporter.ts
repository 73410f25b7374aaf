import path from "node:path";
import { diagnosticsIn, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Listener } from "./build.js";
import type { Outcome } from "./emit.js";
import { count, paint, printDiagnostic, showPath } from "../../host/terminal.js";
import { EXIT } from "../../host/exit-status.js";

/** A build that is over sooner shows no progress at all. */
const QUIET_MS = 300;
const PROGRESS_EVERY_MS = 80;

/** Tells the user about one run of a build. */
export class Reporter implements Listener {
  status: number = EXIT.success;
  private readonly started = performance.now();
  private readonly good: string[] = [];
  private readonly bad: string[] = [];
  private readonly gone: string[] = [];
  private readonly printed = new Set<string>();
  private warnings = 0;
  private untried = 0;
  private nextProgress = this.started + QUIET_MS;
  private showsProgress = false;

  compiled(source: string, { error, warnings }: Outcome, done = 1, total = 1): void {
    (error ? this.bad : this.good).push(source);
    for (const warning of warnings) this.warn(warning);
    if (error) this.fault(error, source);
    if (process.stderr.isTTY && performance.now() >= this.nextProgress) {
      this.nextProgress = performance.now() + PROGRESS_EVERY_MS;
      this.showsProgress = true;
      process.stderr.write(`\rCompiling ${done}/${total}\x1b[K`);
    }
  }

  warn(warning: Diagnostic): void {
    if (this.print(warning)) this.warnings++;
  }

  gaveUp(remaining: number): void {
    this.untried = remaining;
  }

  removed(source: string): void {
    this.gone.push(source);
  }

  fault(error: Diagnostic, source?: string): void {
    const isOfCall = error.code === "cannot-write" || error.code === "unreadable-folder";
    this.status = Math.max(this.status, isOfCall ? EXIT.wrongCall : EXIT.faultyTemplate);
    const printed = diagnosticsIn(error).filter((one) => this.print(one));
    if (printed.length > 0 || source === undefined) return;
    this.clearProgress();
    const cause = `${showPath(error.filename ?? source)}:${error.line}:${error.column}`;
    process.stderr.write(`${showPath(source)}: not compiled, because of the error at ${cause}\n`);
  }

  /** Ends a whole build with one line. */
  summarize(output: string): void {
    const { good, bad } = this;
    const of = bad.length > 0 ? `${good.length} of ` : "";
    const done = `Compiled ${of}${count(good.length + bad.length + this.untried, "template")}`;
    this.conclude(`${done} to ${showPath(output)}`, bad.length > 0 ? [`${bad.length} failed`] : []);
  }

  /** Ends a rebuild with one line, if it did anything. `failures` counts older faults too. */
  summarizeChange(failures: number): void {
    const groups = { rebuilt: this.good, "failed to build": this.bad, removed: this.gone };
    const parts = Object.entries(groups).flatMap(([verb, sources]) => {
      if (sources.length === 0) return [];
      const what = sources.length > 1 ? count(sources.length, "template") : showPath(sources[0]!);
      return `${verb} ${verb === "removed" ? "the output of " : ""}${what}`;
    });
    if (parts.length === 0) return;
    const older = failures - this.bad.length;
    const time = paint("dim", new Date().toTimeString().slice(0, 8), process.stdout);
    const line = parts.join(", ").replace(/^./, (letter) => letter.toUpperCase());
    this.conclude(`${time} ${line}`, older > 0 ? [`${older} still failing`] : []);
  }

  private conclude(line: string, faults: string[]): void {
    this.clearProgress();
    const elapsed = performance.now() - this.started;
    const time = elapsed < 1000 ? `${Math.ceil(elapsed)} ms` : `${(elapsed / 1000).toFixed(1)} s`;
    const notes = faults.map((fault) => paint("red", fault, process.stdout));
    if (this.untried > 0) notes.push(paint("red", `${this.untried} not tried`, process.stdout));
    if (this.warnings > 0) {
      notes.push(paint("yellow", count(this.warnings, "warning"), process.stdout));
    }
    process.stdout.write(`${[`${line} in ${time}`, ...notes].join("; ")}\n`);
  }

  /** A fault in a layout shows once, not for each page. Returns whether it was new. */
  private print(diagnostic: Diagnostic): boolean {
    const { filename = "", line, column, message } = diagnostic;
    const identity = `${path.resolve(filename)}:${line}:${column} ${message}`;
    if (this.printed.has(identity)) return false;
    this.printed.add(identity);
    this.clearProgress();
    printDiagnostic(diagnostic);
    return true;
  }

  private clearProgress(): void {
    if (this.showsProgress) process.stderr.write("\r\x1b[K");
    this.showsProgress = false;
  }
}
