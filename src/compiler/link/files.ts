// Finds, reads and parses the files that a template includes or extends.

import path from "node:path";
import { fail, PugmError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Snippet, SourceFile, Span } from "../../diagnostics/span.js";
import { Report } from "../../diagnostics/report.js";
import type { Settings } from "../options.js";
import { isTemplate, syntaxOf } from "../parse/extensions.js";
import {
  failExpansion,
  failNesting,
  MAX_EXPANSION,
  MAX_NESTING,
  MAX_SOURCE,
} from "../parse/limits.js";
import { Source, toSourceFile } from "../parse/source.js";
import { parseTemplate, type Template } from "../parse/template.js";
import type { FileReference } from "../parse/tree.js";
import { hintForMissing, readBytes } from "./read.js";

interface Link {
  readonly path: string;
  /** The same for each path to the file through linked folders. */
  readonly identity: string;
}

/** A file as it was last read. This is what the cache holds. */
export interface Loaded extends Link {
  readonly bytes: Buffer;
  decoded?: { file: SourceFile; warnings: Diagnostic[] };
  template?: Template;
}

/** A path after `include` or `extends`, and the template that holds the line. */
export type IncludeRequest = [request: string, from: string | undefined];

/** The paths that a line may mean, in order. */
export function requestsOf({ type, path: { text } }: FileReference, jade: boolean): string[] {
  const isComplete = jade && type === "Extends" ? isTemplate(text) : path.extname(text) !== "";
  if (isComplete) return [text];
  return (jade ? [".jade", ".pug"] : [".pug"]).map((extension) => text + extension);
}

export class Files {
  private readonly targets = new Map<FileReference, Loaded>();
  private readonly byPath = new Map<string, Loaded>();
  /** The length of each template with everything that it includes. */
  private readonly sizes = new Map<Template, number>();

  constructor(
    private readonly settings: Settings,
    private readonly report: Report,
  ) {}

  /** Reads all that `root` needs. Nothing is expanded yet, so a limit refuses at once. */
  readAll(root: Template): void {
    const file = path.resolve(root.file.path ?? "");
    this.measure(root, [{ path: file, identity: file }]);
  }

  /**
   * Every request that `readAll` will put to the host's `resolveInclude`. Each comes out before the
   * host is asked, so the caller can await its answer in between. Faults are left for `readAll`.
   */
  *requests(root: Template): Generator<IncludeRequest> {
    // Each template comes with the files that led to it, by which a cycle is cut short.
    const queue = new Map<Template, string[]>([[root, []]]);
    for (const [{ references, jade, file }, chain] of queue) {
      for (const reference of references) {
        for (const request of requestsOf(reference, jade)) yield [request, file.path];
        this.report.recover(() => {
          const loaded = this.find(reference, jade, reference.path.span);
          if (reference.type === "RawInclude" || chain.includes(loaded.identity)) return;
          const template = this.templateOf(loaded);
          if (!queue.has(template)) queue.set(template, [...chain, loaded.identity]);
        });
      }
    }
  }

  /** The file that a line names, unless it could not be read. */
  target(reference: FileReference): Loaded | undefined {
    return this.targets.get(reference);
  }

  textOf(loaded: Loaded): Snippet {
    const source = new Source(this.decode(loaded));
    return source.snippet(0, source.text.length);
  }

  private decode(loaded: Loaded): SourceFile {
    if (!loaded.decoded) {
      const warnings: Diagnostic[] = [];
      const file = toSourceFile(loaded.bytes, loaded.path, (warning) => warnings.push(warning));
      loaded.decoded = { file, warnings };
    }
    for (const warning of loaded.decoded.warnings) this.report.add(warning);
    return loaded.decoded.file;
  }

  private templateOf(loaded: Loaded): Template {
    const file = this.decode(loaded);
    return (loaded.template ??= parseTemplate(file, syntaxOf(loaded.path) === "jade", this.report));
  }

  private measure(template: Template, chain: readonly Link[]): number {
    let size = this.sizes.get(template);
    if (size !== undefined) return size;
    // A template from the cache has not yet told this compile of its faults.
    this.report.merge(template.report);
    size = template.file.text.length;
    for (const reference of template.references) {
      const span = reference.path.span;
      const loaded = this.report.recover(() => this.find(reference, template.jade, span));
      if (!loaded) {
        this.report.incomplete = true;
        continue;
      }
      this.targets.set(reference, loaded);
      if (reference.type === "RawInclude") size += loaded.bytes.length;
      else {
        const next = [...chain, loaded];
        const start = chain.findIndex(({ identity }) => identity === loaded.identity);
        if (start >= 0) {
          const names = next.slice(start).map((link) => path.basename(link.path));
          fail("include-cycle", span, { chain: names.join(" → ") });
        }
        if (chain.length > MAX_NESTING) failNesting(span);
        size += this.measure(this.templateOf(loaded), next);
      }
      if (size > MAX_EXPANSION) failExpansion(span);
    }
    this.sizes.set(template, size);
    return size;
  }

  private resolve(request: string, span: Span): string {
    const from = span.file.path;
    const resolved = this.settings.host.resolveInclude(request, from);
    if (resolved) return path.resolve(resolved);
    if (request.startsWith("/")) {
      const { basedir } = this.settings;
      return path.resolve(path.join(basedir || fail("missing-basedir", span), request));
    }
    return path.resolve(path.join(path.dirname(from || fail("missing-filename", span)), request));
  }

  /** The paths from a template, and then, if it is a symbolic link, the same from its target. */
  private *withLinkTarget(files: string[], from: string | undefined): Generator<string> {
    yield* files;
    if (!from) return;
    const { host } = this.settings;
    const near = path.resolve(path.dirname(from));
    const far = path.dirname(host.realPath(path.resolve(from)));
    if (far === host.realPath(near)) return;
    for (const file of files) yield path.resolve(far, path.relative(near, file));
  }

  private find(reference: FileReference, jade: boolean, span: Span): Loaded {
    const { dependencies } = this.report;
    const candidates = requestsOf(reference, jade).map((request) => this.resolve(request, span));
    for (const candidate of this.withLinkTarget(candidates, span.file.path)) {
      if (!dependencies.has(candidate)) dependencies.set(candidate, span);
      const loaded = this.byPath.get(candidate) ?? this.read(candidate, span);
      if (!loaded) continue;
      this.byPath.set(candidate, loaded);
      return loaded;
    }
    const [first = ""] = candidates;
    const hint = hintForMissing(this.settings.host, first);
    return fail("include-not-found", span, { path: first, hint });
  }

  private read(file: string, span: Span): Loaded | undefined {
    const { host } = this.settings;
    const bytes = readBytes(host, file, span, (reason) =>
      fail("include-unreadable", span, { path: file, reason }),
    );
    if (!bytes) return undefined;
    const known = host.cache?.get(file) as Loaded | undefined;
    // The bytes decide, since two saves can fall within one tick of a file's clock.
    if (known?.bytes.equals(bytes)) return known;
    // Only the folder is resolved: a linked file's own includes start from where the link is.
    const identity = path.join(host.realPath(path.dirname(file)), path.basename(file));
    const loaded = { path: file, identity, bytes };
    host.cache?.set(file, loaded);
    return loaded;
  }
}

/** The requests of a template and of all that it includes, as `Files.requests` gives them. */
export function* includeRequests(
  source: string | Uint8Array,
  settings: Settings,
): Generator<IncludeRequest> {
  if (Buffer.byteLength(source) > MAX_SOURCE) return;
  const file = toSourceFile(source, settings.filename, () => {});
  // Most templates name no other file, and need not be parsed for this.
  if (!/include|extend/.test(file.text)) return;
  const report = new Report();
  try {
    yield* new Files(settings, report).requests(
      parseTemplate(file, settings.syntax === "jade", report),
    );
  } catch (error) {
    // The compile will stop at the same place, and say why.
    if (!(error instanceof PugmError)) throw error;
  }
}
