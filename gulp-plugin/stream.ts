import path from "node:path";
import { Transform, type TransformCallback } from "node:stream";
import type Vinyl from "vinyl";
import { collision, outputKey } from "../src/host/output/layout.js";
import { TEMPLATE_EXTENSION } from "../src/compiler/parse/extensions.js";
import { printDiagnostic } from "../src/host/terminal.js";
import { checkOptions } from "../src/compiler/settings.js";
import { loadConfig, type Config } from "../src/host/config/index.js";
import { fail, PugmError } from "../src/diagnostics/diagnostic.js";
import { compileVinyl } from "./compile.js";
import { isWrapped, lastStreams, whenFinished } from "./downstream.js";
import { pluginError } from "./errors.js";
import { GULP_OPTIONS, type GulpOptions, type OptionsForFile } from "./options.js";

/** One run of a task. Each run reads the config and the includes afresh. */
export class TemplateStream extends Transform {
  private config: Promise<Config> | undefined;
  private readonly cache = new Map<string, unknown>();
  private readonly faults: { error: unknown; file: string }[] = [];
  private readonly warned = new Set<string>();
  private readonly claims = new Map<string, { source: string; stem: string }>();
  /** Partials wait to see whether another template imports them. */
  private readonly partials = new Map<string, Vinyl>();
  private readonly imported = new Set<string>();
  private hasSource = false;
  /** The error listeners that came before any other. A wrapper always starts with another. */
  private readonly ownListeners: ((error: Error) => void)[] = [];
  /** Settles when the faults have been reported. */
  private reported: Promise<void> | undefined;

  constructor(private readonly options: GulpOptions | OptionsForFile) {
    super({ objectMode: true });
    this.on("pipe", (source) => {
      // A source listens for errors only to close itself. Its listener would pass for the user's,
      // and in Gulp 5 it swallows a fault that comes after the last file, so the task hangs.
      // Gulp 5's streamx has just appended that listener; Node's streams prepend theirs.
      const listener = this.listeners("error").at("_duplexState" in source ? -1 : 0);
      if (listener && /^(onerror|bound done)$/.test(listener.name)) {
        this.off("error", listener as () => void);
      }
      this.hasSource = true;
    });
    this.once("end", () => this.reportFaults());
    const note = (event: string, listener: (error: Error) => void): void => {
      if (event === "error") this.ownListeners.push(listener);
      else this.off("newListener", note);
    };
    this.on("newListener", note);
  }

  /** `pipeline()` waits for this stream to close, so it stays open until its error is out. */
  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (this.reported) void this.reported.then(() => done(error));
    else done(error);
  }

  override _transform(file: Vinyl, _encoding: string, done: TransformCallback): void {
    if (file.isNull()) return done(null, file);
    if (/(^|[\\/])_/.test(file.relative) && TEMPLATE_EXTENSION.test(file.path) && file.isBuffer()) {
      this.partials.set(path.resolve(file.path), file);
      return done();
    }
    this.finishStep(this.compile(file), done);
  }

  override _flush(done: TransformCallback): void {
    const compileImportedPartials = async (): Promise<void> => {
      for (const source of this.imported) {
        const partial = this.partials.get(source);
        if (partial) await this.compile(partial);
      }
    };
    this.finishStep(compileImportedPartials(), done);
  }

  /** In a pipeline, faults wait for the end, since an error would cut off the good files. */
  private finishStep(step: Promise<void>, done: TransformCallback): void {
    const finish = (): void => {
      const isPiped = this.hasSource && this.readableFlowing !== null;
      done(
        this.faults.length === 0 || isPiped || isWrapped(this)
          ? null
          : pluginError(this.faults.splice(0)),
      );
    };
    // Outside the promise, so that what a listener throws is not taken for a rejection.
    void step.then(() => process.nextTick(finish));
  }

  private async compile(file: Vinyl): Promise<void> {
    const source = path.resolve(file.path);
    try {
      if (!file.isBuffer()) fail("gulp-stream", source);
      const config = await (this.config ??= loadConfig(process.cwd()));
      const own =
        (typeof this.options === "function" ? await this.options(file) : this.options) ?? {};
      checkOptions(own, GULP_OPTIONS);
      if (!TEMPLATE_EXTENSION.test(source) && !own.syntax) return void this.push(file);
      this.claim(source, file.relative.slice(0, -file.extname.length || undefined));
      const { files, warnings, imports } = compileVinyl(file, config, own, this.cache);
      for (const warning of warnings) {
        const identity = `${warning.code} ${warning.filename}:${warning.line}:${warning.column}`;
        if (!this.warned.has(identity)) printDiagnostic(warning);
        this.warned.add(identity);
      }
      for (const template of imports) this.imported.add(template);
      for (const output of files) this.push(output);
    } catch (error) {
      this.faults.push({ error, file: source });
    }
  }

  private claim(source: string, stem: string): void {
    const other = this.claims.get(outputKey(stem)) ?? { source, stem };
    if (other.source !== source) throw new PugmError(collision({ source, stem }, other, ".js"));
    this.claims.set(outputKey(stem), other);
  }

  private reportFaults(): void {
    if (this.faults.length === 0) return;
    const error = pluginError(this.faults.splice(0));
    const printAndFail = (): void => {
      process.stderr.write(`${String(error)}\n`);
      process.exitCode ||= 1;
    };
    if (isWrapped(this)) {
      // A wrapper would answer an error by dropping the good files, and then hide it.
      const own = this.ownListeners.filter((listener) => this.listenerCount("error", listener));
      if (own.length === 0) printAndFail();
      for (const listener of own) listener.call(this, error);
      return;
    }
    // If a later stream never finishes, the faults must still be seen.
    process.once("exit", printAndFail);
    const later = lastStreams(this).filter((stream) => stream !== this);
    let release = (): void => {};
    this.reported = new Promise((resolve) => (release = resolve));
    whenFinished(later, () => {
      process.off("exit", printAndFail);
      release();
      this.emit("error", error);
    });
  }
}
