import path from "node:path";
import { pathToFileURL } from "node:url";
import type { CompileOptions } from "../compiler/options.js";
import { isTemplate } from "../compiler/parse/extensions.js";
import { diagnose, type Diagnostic, type Where } from "../diagnostics/diagnostic.js";
import { fullPackageSpecifier, fullPath } from "./full-specifier.js";
import { realPathOf, statOf } from "./paths.js";
import { sourceOf } from "./script-errors.js";

/** The file that a relative import names, or `undefined` for a package. `from` holds the import. */
export function importTarget(specifier: string, from: string): string | undefined {
  if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
  const asWritten = path.resolve(path.dirname(from), specifier);
  if (statOf(asWritten)) return asWritten;
  // Node reads the imports of a linked file from where the link leads.
  const behindLink = path.resolve(path.dirname(realPathOf(from)), specifier);
  return statOf(behindLink) ? behindLink : asWritten;
}

type Format = Pick<CompileOptions, "lang" | "module">;

/** What a module in `folder` writes to import `target`. `paths` is the system's path library. */
export function specifierFor(
  folder: string,
  target: string,
  { lang, module }: Format = {},
  paths: path.PlatformPath = path,
): string {
  const relative = paths.relative(folder, target).replaceAll(paths.sep, "/");
  if (!paths.isAbsolute(relative)) return /^\.\.(\/|$)/.test(relative) ? relative : `./${relative}`;
  // No relative path leads to another Windows drive. require() and TypeScript take `D:/a.js`, but
  // an ES module would read `D:` as the scheme of a URL.
  if (lang === "ts" || module === "cjs") return relative;
  return pathToFileURL(target, { windows: true }).href;
}

/** Where a template's module goes, and where those of other templates do. */
export interface Placement extends Format {
  /** The template, as an absolute path. */
  source: string;
  /** The folder from which its module will import. */
  folder: string;
  /** The file to import for another template. */
  moduleOf(template: string): string;
  /** Whether the module's imports must name their files in full, as `./util.js` for `./util`. */
  isStrict?(): boolean;
}

/** Rewrites the relative imports of one template to work from its output, and notes their targets. */
export class ImportRewriter {
  /** The imported templates, missing ones too. */
  readonly templates = new Set<string>();
  /** The other imported files. */
  readonly scripts = new Set<string>();
  private readonly completed = new Map<string, string>();
  private readonly broken: { specifier: string; from: string }[] = [];

  constructor(private readonly placement: Placement) {}

  /** Serves as a host's `rewriteImport`. */
  readonly rewriteImport = (specifier: string, from?: string): string | undefined => {
    const { placement } = this;
    from ??= placement.source;
    const target = importTarget(specifier, path.resolve(from));
    if (target === undefined) {
      const full = placement.isStrict && fullPackageSpecifier(specifier, path.resolve(from));
      if (!full || full === specifier || !placement.isStrict?.()) return undefined;
      this.completed.set(full, specifier);
      return full;
    }
    if (!isTemplate(target)) {
      this.scripts.add(target);
      const full = placement.isStrict ? fullPath(target) : target;
      const file = full !== target && placement.isStrict?.() ? full : target;
      return specifierFor(placement.folder, file, placement);
    }
    if (!this.templates.has(target) && !statOf(target)) this.broken.push({ specifier, from });
    this.templates.add(target);
    return specifierFor(placement.folder, placement.moduleOf(target), placement);
  };

  /** Declarations with packages named as written: `mithril/stream` has types, and its `.js` none. */
  restorePackages(dts: string): string {
    for (const [full, written] of this.completed) dts = dts.replaceAll(`"${full}"`, `"${written}"`);
    return dts;
  }

  /** A diagnostic for each imported template that does not exist. */
  missing(code: "imported-template-not-found" | "missing-template"): Diagnostic[] {
    return this.broken.map(({ specifier, from }) =>
      diagnose(code, locate(specifier, from), { path: specifier }),
    );
  }
}

function locate(specifier: string, from: string): Where {
  const file = statOf(from)?.isFile() ? sourceOf(from) : undefined;
  const start = file?.text.indexOf(specifier) ?? -1;
  return file && start >= 0 ? { file, start } : from;
}

/**
 * Whether an include could name a package or an alias: it starts with a name, as `ui-kit/_button.pug`
 * does, and no such file lies beside the template.
 */
export function isBareInclude(request: string, from = "template"): boolean {
  return !/^[./]/.test(request) && !statOf(path.resolve(path.dirname(from), request));
}
