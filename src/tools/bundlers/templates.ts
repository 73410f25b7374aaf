import path from "node:path";
import type { Sheet } from "../../compiler/emit/styles/bundled.js";
import { substitutesFor } from "../../compiler/js/mithril.js";
import { readTemplate } from "../../compiler/link/read.js";
import type { Asset, CompileOptions, CompileResult } from "../../compiler/options.js";
import { isGlobalName } from "../../compiler/settings.js";
import { PugmError } from "../../diagnostics/diagnostic.js";
import { compileAsync, type AsyncHost } from "../../host/compile.js";
import { compileOptions, type Config } from "../../host/config/index.js";
import { disk } from "../../host/disk.js";
import { isBareInclude } from "../../host/imports.js";
import { relativeUrl, statOf } from "../../host/paths.js";
import { createFilter } from "./filter.js";
import type { PluginOptions } from "./options.js";

/** What a bundler knows of one build, and how it does the things that differ between bundlers. */
export interface Build {
  /** The file that an alias or a package's path means. `from` is a template. */
  resolve(request: string, from: string): Promise<string | undefined>;
  /** Replaces `resolve` for includes, where an alias may also start with `/` or `.`. */
  readonly resolveInclude?: AsyncHost["resolveInclude"];
  /** The file that a path starting with `/` means in a URL, if the bundler gives it a meaning. */
  resolveFromRoot?(request: string): string | undefined;
  importAsset(asset: Asset): string | undefined;
  /** What a template imports for a scoped style. With `isInjected`, that module exports the text. */
  importSheet?(sheet: Sheet, isInjected: boolean): string | undefined;
  /** A dev server swaps sheets, so an edit to one must leave the template's code as it is. */
  readonly swapsSheets?: boolean;
  /** The keys of the bundler's `define`. */
  readonly defined?: readonly string[];
  /** The options that the build implies. The user's own win over `defaults`, and lose to `forced`. */
  readonly defaults?: CompileOptions;
  readonly forced?: CompileOptions;
  readonly isProduction?: boolean;
  readonly isServer?: boolean;
  readonly hot?: boolean;
}

/** A failed compile has dependencies too, so that a watcher sees the fault mended. */
export type Outcome<Result = CompileResult> =
  | { result: Result; error?: undefined; dependencies: string[] }
  | { result?: undefined; error: PugmError; dependencies: string[] };

/** The compiler, set up for one project's plugin. */
export class Templates {
  /** The template that a module's id names, if it is one of this plugin's. */
  readonly fileOf: (id: string) => string | undefined;
  private readonly own: Config;
  private readonly cache = new Map();

  constructor(
    private readonly root: string,
    private readonly config: Config,
    { include, exclude, ...own }: PluginOptions,
  ) {
    this.fileOf = createFilter({ include, exclude }, root);
    this.own = { ...own, basedir: own.basedir && path.resolve(root, own.basedir) };
  }

  /**
   * The imports to redirect throughout a bundle for the browser, so that scripts and templates share
   * one Mithril and one copy of the helpers. A module that the option `mithril` names may well
   * import the package itself, so only `"global"` redirects that.
   */
  redirects(): ReadonlyMap<string, string> {
    const mithril = this.own.mithril ?? this.config.mithril;
    const substitutes = [...substitutesFor(mithril)];
    return new Map(substitutes.filter(([name]) => name !== "mithril" || mithril === "global"));
  }

  /** Without `source`, the file is read. */
  async compile(file: string, build: Build, source?: string | Uint8Array): Promise<Outcome> {
    const { hot, importAsset, importSheet, swapsSheets = false } = build;
    try {
      const options = {
        ...this.optionsFor(build),
        filename: file,
        host: this.hostFor(build, file),
      };
      const bundler = importSheet && {
        path: relativeUrl(this.root, file),
        isServing: swapsSheets,
        importSheet: (sheet: Sheet) => importSheet(sheet, options.css === "inject"),
      };
      const text = source ?? readTemplate(disk, file);
      const result = await compileAsync(text, options, { hot, importAsset, bundler });
      return { result, dependencies: result.dependencies };
    } catch (error) {
      if (!(error instanceof PugmError)) throw error;
      return { error, dependencies: error.dependencies };
    }
  }

  private optionsFor(build: Build): CompileOptions {
    return compileOptions(
      { basedir: this.root, assets: true, globals: build.defined?.filter(isGlobalName) },
      build.defaults ?? {},
      this.config,
      // The config also serves the other tools, so its `dev` is not meant for a release.
      build.isProduction ? { dev: false } : {},
      this.own,
      // A server has no page, and pugm/server draws with the package.
      build.isServer ? { mithril: "mithril" } : {},
      // A config may serve both builds, and must add nothing to the browser's.
      {
        server: build.isServer
          ? (this.own.server ?? this.config.server ?? true)
          : (this.own.server ?? false),
      },
      build.forced ?? {},
      { lang: "js", module: "esm" },
    );
  }

  private hostFor(build: Build, template: string): AsyncHost {
    return {
      cache: this.cache,
      resolveInclude:
        build.resolveInclude ??
        ((request, from = template) =>
          isBareInclude(request, from) ? build.resolve(request, from) : undefined),
      resolveAsset: (request, from = template) => resolveAsset(request, from, build),
    };
  }
}

/** The file that a URL's path means: beside `from`, through an alias, in a package, or in the root. */
export async function resolveAsset(
  request: string,
  from: string,
  build: Build,
): Promise<string | null> {
  const beside = disk.resolveAsset(request, from);
  // Without an extension, `src="app"` would find the main script of a package of that name.
  if (beside || /^\.\.?\//.test(request) || !path.extname(request)) return beside;
  const file = request.startsWith("/")
    ? build.resolveFromRoot?.(request)
    : await build.resolve(request, from);
  return file && statOf(file)?.isFile() ? file : null;
}
