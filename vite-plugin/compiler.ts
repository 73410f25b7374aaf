import fs from "node:fs";
import path from "node:path";
import type { ResolvedConfig, Rollup, ViteDevServer } from "vite";
import { showPath } from "../src/host/terminal.js";
import { compileAsync, type AsyncHost } from "../src/host/compile.js";
import { compileOptions, type Config } from "../src/host/config/index.js";
import { formatDiagnostic, PugmError } from "../src/diagnostics/diagnostic.js";
import type { CompileOptions } from "../src/compiler/options.js";
import { readTemplate } from "../src/compiler/link/read.js";
import { disk } from "../src/host/disk.js";
import { includeResolver } from "./includes.js";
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
  private readonly host: AsyncHost;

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
    this.host = { cache: new Map(), resolveInclude: includeResolver(vite) };
  }

  /** For the search for packages, where a faulty template must not hide those of the others. */
  async scan(file: string): Promise<string> {
    if (!this.fileOf(slashed(file))) return "";
    try {
      const options = { ...this.options, filename: file, sourceMap: false, host: this.host };
      return (await compileAsync(readTemplate(disk, file), options)).code;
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
      const source = text ?? readTemplate(disk, file);
      const result = await compileAsync(source, { ...options, host: this.host }, { hot });
      this.watch(context, file, result.dependencies);
      for (const warning of result.warnings) context.warn(formatDiagnostic(warning, showPath));
      return { code: result.code, map: result.map ?? { mappings: "" }, moduleType: "js" };
    } catch (error) {
      if (!(error instanceof PugmError)) throw error;
      this.watch(context, file, error.dependencies);
      return context.error(viteErrorOf(error, file));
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
