import fs from "node:fs";
import path from "node:path";
import type { Config } from "../../host/config/define.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { draft, emit, type Outcome } from "./emit.js";
import { chooseFormat, type Format } from "../../host/output/module-format.js";
import { scanInputs, type Found } from "../../host/inputs.js";
import { collision, outputKey, type Layout } from "../../host/output/layout.js";
import { statOf } from "../../host/paths.js";
import { staleOutputs } from "../../host/output/stale.js";
import { Threads } from "./threads.js";
import {
  isDiskFull,
  prepareFolder,
  removeOutput,
  writeAtomically,
} from "../../host/output/write.js";

/** A template that has outputs, and what its last compile found. */
interface Unit extends Outcome {
  readonly source: string;
  readonly stem: string;
  stale: boolean;
}

export interface Listener {
  /** `done` and `total` count the templates of this run. */
  compiled(source: string, outcome: Outcome, done: number, total: number): void;
  removed(source: string): void;
  fault(diagnostic: Diagnostic): void;
  /** The disk is full, so this many templates were not tried. */
  gaveUp(remaining: number): void;
}

/** The outputs of a set of inputs. Each run brings them up to date, and does no more. */
export class Build {
  private readonly units = new Map<string, Unit>();
  private scanned: Found | undefined;
  private format: Format | undefined;

  /** `file` replaces the output of the only input. */
  constructor(
    readonly layout: Layout,
    private config: Config,
    private readonly file?: string,
  ) {}

  /** The templates in the inputs, as of the last scan. */
  get found(): Found {
    return (this.scanned ??= scanInputs(this.layout.inputs, this.layout.folder));
  }

  /** Every file whose change could change an output. */
  get files(): Set<string> {
    return new Set([...this.units.values()].flatMap(filesOf));
  }

  /** How many templates have no up-to-date output. */
  get failures(): number {
    return [...this.units.values()].filter((unit) => unit.error).length;
  }

  /** Modules in the output folder whose templates have gone. A list of files cannot tell. */
  get staleOutputs(): string[] {
    if (this.layout.inputs.every((input) => input.file)) return [];
    const scanned = this.found.templates.map((template) => template.path);
    return staleOutputs(this.layout, new Set([...scanned, ...this.units.keys()]));
  }

  configure(config: Config): void {
    this.config = config;
    this.format = undefined;
    for (const unit of this.units.values()) unit.stale = true;
  }

  /** Notes edited files, files that appeared or went, and outputs that someone removed. */
  invalidate(edited: ReadonlySet<string>, moved: ReadonlySet<string>): void {
    if (moved.size > 0) this.scanned = undefined;
    const changed = (file: string): boolean => edited.has(file) || moved.has(file);
    for (const unit of this.units.values()) {
      // Only whether an imported template exists matters to its importer.
      unit.stale ||=
        changed(unit.source) ||
        unit.dependencies.some(changed) ||
        unit.imports.some((file) => moved.has(file)) ||
        unit.error?.code === "cannot-write" ||
        (unit.error?.code === "output-overwrites-script" && moved.size > 0) ||
        (!unit.error && !unit.outputs.every((file) => fs.existsSync(file)));
    }
  }

  /** Throws a PugmError if the output folder cannot be written. */
  run(listener: Listener): void {
    const isFresh = this.scanned === undefined || this.units.size === 0;
    const { templates, faults } = this.found;
    if (isFresh) faults.forEach((fault) => listener.fault(fault));
    const sources = templates.filter(({ partial }) => !partial).map(({ path }) => path);

    // Removal comes first: after a change of letter case, the old and new outputs may be one file.
    this.keepOnly(this.reachableFrom(sources), listener);
    const queue = new Set(sources.map((source) => this.unitFor(source)));
    if (queue.size === 0) return;
    const { extension } = this.prepare([...queue]);
    const claims = new Map<string, Unit[]>();
    const claim = (unit: Unit): void => {
      const key = outputKey(unit.stem);
      claims.set(key, [...(claims.get(key) ?? []), unit]);
    };
    queue.forEach(claim);

    const { config } = this;
    const jobs = [...queue]
      .filter((unit) => unit.stale)
      .map(({ source, stem }) => ({ source, output: stem + extension }));
    const threads = new Threads(jobs, this.layout, config);
    const cache = new Map<string, unknown>();
    const stemOf = (template: string): string => this.layout.stemOf(template);
    let done = 0;
    // Imported partials and templates from elsewhere join the queue, or out/ would not run.
    for (const unit of queue) {
      const rival = claims.get(outputKey(unit.stem))!.find((other) => other !== unit);
      done++;
      if (unit.stale || Boolean(rival) !== (unit.error?.code === "output-collision")) {
        const { source, stem } = unit;
        const output = (done === 1 && this.file) || stem + extension;
        const outcome = rival
          ? { ...nothing(), error: collision(unit, rival, extension) }
          : emit(threads.take(source) ?? draft({ source, output, config, cache, stemOf }));
        this.record(unit, outcome);
        listener.compiled(source, outcome, done, queue.size);
        if (isDiskFull(outcome.error)) {
          threads.stop();
          return listener.gaveUp([...queue].filter(({ stale }) => stale).length);
        }
      }
      for (const source of unit.imports) {
        if (queue.has(this.units.get(source)!) || !statOf(source)) continue;
        queue.add(this.unitFor(source));
        claim(this.unitFor(source));
      }
    }
    threads.stop();
    this.keepOnly(new Set([...queue].map((unit) => unit.source)), listener);
  }

  private unitFor(source: string): Unit {
    let unit = this.units.get(source);
    if (!unit) {
      unit = { ...nothing(), source, stem: this.layout.stemOf(source), stale: true };
      this.units.set(source, unit);
    }
    return unit;
  }

  private prepare(units: Unit[]): Format {
    const { folder, inputs } = this.layout;
    prepareFolder(folder);
    if (this.file) return { extension: path.extname(this.file) };
    const stems = units.map((unit) => unit.stem);
    const roots = [...new Set(inputs.map((input) => input.root))];
    this.format ??= chooseFormat(folder, this.config, stems, roots);
    if (this.format.manifest) {
      writeAtomically(path.join(folder, "package.json"), this.format.manifest);
    }
    return this.format;
  }

  /** After a fault the last good output stays, and so must the modules that it imports. */
  private record(unit: Unit, outcome: Outcome): void {
    const { outputs, imports } = unit;
    Object.assign(unit, outcome, { error: outcome.error, stale: false });
    if (outcome.error) {
      unit.outputs = [...new Set([...outputs, ...outcome.outputs])];
      unit.imports = [...new Set([...imports, ...outcome.imports])];
    } else {
      this.remove(outputs.filter((file) => !outcome.outputs.includes(file)));
    }
  }

  private reachableFrom(sources: string[]): Set<string> {
    const reached = new Set(sources);
    for (const source of reached) {
      for (const file of this.units.get(source)?.imports ?? []) {
        if (!reached.has(file) && statOf(file)) reached.add(file);
      }
    }
    return reached;
  }

  private keepOnly(sources: ReadonlySet<string>, listener: Listener): void {
    for (const unit of this.units.values()) {
      if (sources.has(unit.source)) continue;
      this.units.delete(unit.source);
      this.remove(unit.outputs);
      listener.removed(unit.source);
    }
  }

  private remove(files: string[]): void {
    for (const file of files) removeOutput(file, this.layout.folder);
  }
}

function nothing(): Outcome {
  return { warnings: [], dependencies: [], imports: [], outputs: [] };
}

function filesOf({ source, dependencies, imports }: Unit): string[] {
  return [source, ...dependencies, ...imports];
}
