import fs from "node:fs";
import path from "node:path";
import type { ResolvedConfig, ResolveFn, Rollup, ViteDevServer } from "vite";
import { showPath } from "../src/host/print.js";
import { compileWith } from "../src/compiler/compile.js";
import { compileOptions, type Config } from "../src/host/config/index.js";
import { formatDiagnostic, PugmError } from "../src/diagnostics/diagnostic.js";
import type { CompileOptions, CompileResult, Host } from "../src/compiler/options.js";
import { readTemplate } from "../src/host/read.js";
import { resolveAlias } from "./aliases.js";
import { Dependents } from "./dependents.js";
import { viteErrorOf } from "./errors.js";
import { createFilter, slashed } from "./filter.js";
import type { ViteOptions } from "./options.js";

export interface Output {
  code: string;
  map: Rollup.SourceMapInput;
  moduleType: "js";
}

/** The compiler, set up for one resolved Vite config. */
export class Compiler {
  readonly fileOf: (id: string) => string | undefined;
  readonly dependents = new Dependents();
  server: ViteDevServer | undefined;
  private readonly options: CompileOptions;
  private readonly host: Host;
  private readonly resolve: ResolveFn;

  constructor(
    private readonly vite: ResolvedConfig,
    config: Config,
    { include, exclude, ...own }: ViteOptions,
  ) {
    const { root, command, isProduction } = vite;
    this.fileOf = createFilter({ include, exclude }, root);
    this.options = compileOptions(
      { basedir: root, dev: command === "serve" },
      config,
      // The config also serves the other tools, so its `dev` is not meant for a release.
      isProduction ? { dev: false } : {},
      { ...own, basedir: own.basedir && path.resolve(root, own.basedir) },
      { lang: "js", module: "esm" },
    );
    // Unlike a hook's `this.resolve`, this never answers with a pre-bundled file.
    this.resolve = vite.createResolver({ extensions: [], tryIndex: false });
    this.host = { cache: new Map(), resolveInclude: (request) => resolveAlias(request, vite) };
  }

  /** For the search for packages, where a faulty template must not hide those of the others. */
  scan(file: string): string {
    if (!this.fileOf(slashed(file))) return "";
    try {
      const options = { ...this.options, filename: file, sourceMap: false };
      return compileWith(this.host, readTemplate(file), options).code;
    } catch (error) {
      // A package's template is being bundled, and has no other chance to be reported.
      if (slashed(file).includes("/node_modules/")) throw error;
      return "";
    }
  }

  /** Without `text`, the file is read. */
  async compile(context: Rollup.PluginContext, file: string, text?: string): Promise<Output> {
    const { command, build, consumer } = context.environment.config;
    const isServing = command === "serve";
    const hot = isServing && consumer === "client" && this.vite.server.hmr !== false;
    const options = compileOptions({ sourceMap: isServing || !!build.sourcemap }, this.options, {
      filename: file,
      ...(!isServing && build.sourcemap && { sourceMap: true }),
    });
    try {
      const result = await this.resolving(hot, text ?? readTemplate(file), options);
      this.watch(context, file, result.dependencies);
      for (const warning of result.warnings) context.warn(formatDiagnostic(warning, showPath));
      return { code: result.code, map: result.map ?? { mappings: "" }, moduleType: "js" };
    } catch (error) {
      if (!(error instanceof PugmError)) throw error;
      this.watch(context, file, error.dependencies);
      return context.error(viteErrorOf(error, file));
    }
  }

  /**
   * Compiling is synchronous and Vite's resolver is not. So it is asked about an include that Pug's
   * rules do not find, such as a package's, and the compile starts again with the answer.
   */
  private async resolving(
    hot: boolean,
    source: string | Uint8Array,
    options: CompileOptions,
  ): Promise<CompileResult> {
    const answers = new Map<string, string>();
    for (;;) {
      let last: [request: string, from: string | undefined] | undefined;
      const resolveInclude: Host["resolveInclude"] = (...asked) =>
        answers.get((last = asked).join("\0")) ?? this.host.resolveInclude!(...asked);
      try {
        return compileWith({ ...this.host, hot, resolveInclude }, source, options);
      } catch (error) {
        const isMissing = error instanceof PugmError && error.code === "include-not-found";
        if (!isMissing || !last || /^[./]/.test(last[0]) || answers.has(last.join("\0")))
          throw error;
        const found = await this.resolve(...last).catch(() => undefined);
        if (!found || !path.isAbsolute(found)) throw error;
        answers.set(last.join("\0"), found);
      }
    }
  }

  private watch(context: Rollup.PluginContext, file: string, dependencies: string[]): void {
    this.dependents.set(file, dependencies);
    for (const dependency of dependencies) {
      // The dev server treats a watched file as an import, and refuses one that is missing.
      if (!this.server || fs.existsSync(dependency)) context.addWatchFile(slashed(dependency));
      else this.server.watcher.add(dependency);
    }
  }
}
