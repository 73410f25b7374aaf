import type { Values, WarningCode } from "./catalogue.js";
import { diagnose, locate, type Diagnostic, type Where } from "./diagnostic.js";
import type { Place } from "./place.js";

/** What one compile learns besides its output. It outlives an error, which needs it too. */
export class Report {
  readonly warnings: Diagnostic[] = [];
  /** Each file asked for, found or not, with the first line that asked for it. */
  readonly dependencies = new Map<string, Place>();
  private readonly seen = new Set<string>();

  warn<C extends WarningCode>(code: C, where: Where, ...rest: Values<C>): void {
    this.add(diagnose(code, where, ...rest));
  }

  /** A file that is included twice warns once. */
  add(warning: Diagnostic): void {
    const identity = `${warning.code} ${warning.filename}:${warning.line}:${warning.column}`;
    if (this.seen.has(identity)) return;
    this.seen.add(identity);
    this.warnings.push({ ...warning, includedFrom: this.trailTo(warning.filename) });
  }

  trailTo(filename: string | undefined): Diagnostic["includedFrom"] {
    const trail = new Set<Place>();
    let place = filename === undefined ? undefined : this.dependencies.get(filename);
    while (place && !trail.has(place)) {
      trail.add(place);
      place = place.file.path === undefined ? undefined : this.dependencies.get(place.file.path);
    }
    return [...trail].map(locate);
  }
}
