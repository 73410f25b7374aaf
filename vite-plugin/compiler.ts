import fs from "node:fs";
import path from "node:path";
import type { DevEnvironment, Environment, ResolvedConfig, Rollup, ViteDevServer } from "vite";
import type { CompileResult } from "../src/compiler/options.js";
import { foldersUpFrom, isInside } from "../src/host/paths.js";
import { showPath } from "../src/host/terminal.js";
import type { Config } from "../src/host/config/index.js";
import { formatDiagnostic } from "../src/diagnostics/diagnostic.js";
import {
  rollupErrorOf,
  slashed,
  Templates,
  type Build,
  type PluginOptions,
} from "../src/tools/bundlers/index.js";
import { assetRequest, resolveFromRoot } from "./assets.js";
import { includeResolver } from "./includes.js";
import { Dependents } from "./dependents.js";
import { Sheets } from "./styles.js";

export interface Output {
  code: string;
  map: Rollup.SourceMapInput;
  moduleType: "js";
}

/** The compiler, set up for one resolved Vite config. */
export class Compiler {
  readonly fileOf: (id: string) => string | undefined;
  readonly redirects: ReadonlyMap<string, string>;
  readonly dependents = new Dependents();
  readonly sheets: Sheets;
  /** For each running template that has sheets: its module, but for what depends on line numbers. */
  private readonly outlines = new Map<string, string | undefined>();
  readonly define: Record<string, unknown>;
  server: ViteDevServer | undefined;
  private readonly templates: Templates;
  private readonly resolve: ReturnType<typeof includeResolver>;

  constructor(
    private readonly vite: ResolvedConfig,
    config: Config,
    options: PluginOptions,
  ) {
    this.templates = new Templates(vite.root, config, options);
    this.define = { ...vite.define };
    this.fileOf = this.templates.fileOf;
    this.redirects = this.templates.redirects();
    this.sheets = new Sheets(vite);
    this.resolve = includeResolver(vite);
  }

  /** For the search for packages, where a faulty template must not hide those of the others. */
  async scan(file: string): Promise<string> {
    if (!this.fileOf(slashed(file))) return "";
    const isPackaged = slashed(file).includes("/node_modules/");
    // The search needs no styles. A package's template is bundled, and takes its own along.
    const importSheet = isPackaged ? undefined : (): undefined => undefined;
    const build = { ...this.buildFor(file), importSheet, forced: { sourceMap: false } };
    const { result, error } = await this.templates.compile(file, build);
    // A package's template is being bundled, and has no other chance to be reported.
    if (error && isPackaged) throw error;
    return result?.code ?? "";
  }

  /** Without `text`, the file is read. */
  async compile(context: Rollup.PluginContext, file: string, text?: string): Promise<Output> {
    const build = this.buildIn(context.environment, file);
    const { result, error, dependencies } = await this.templates.compile(file, build, text);
    if (build.hot) {
      const hasSheets = result && this.sheets.idsOf(file).length > 0;
      this.outlines.set(
        file,
        hasSheets ? (await this.outline(file, build, text))?.code : undefined,
      );
    }
    this.watch(context, file, dependencies);
    if (error) return context.error(rollupErrorOf(error, file));
    for (const warning of result.warnings) context.warn(formatDiagnostic(warning, showPath));
    return { code: result.code, map: result.map ?? { mappings: "" }, moduleType: "js" };
  }

  /** Reads an edited template's sheets again, and tells whether the rest of it is unchanged. */
  async refreshSheets(file: string, environment: DevEnvironment): Promise<boolean> {
    const before = this.outlines.get(file);
    if (before === undefined) return false;
    const result = await this.outline(file, this.buildIn(environment, file));
    if (result?.code !== before) return false;
    for (const warning of result.warnings)
      environment.logger.warn(formatDiagnostic(warning, showPath));
    return true;
  }

  /** `dev` puts line numbers in a module, which a longer style would change. */
  private async outline(
    file: string,
    build: Build,
    text?: string,
  ): Promise<CompileResult | undefined> {
    const importSheet = this.sheets.importerFor(file);
    const forced = { dev: false, sourceMap: false };
    return (await this.templates.compile(file, { ...build, importSheet, forced }, text)).result;
  }

  private buildIn(environment: Environment, file: string): Build {
    const { command, build, consumer, define } = environment.config;
    const isServing = command === "serve";
    return {
      ...this.buildFor(file),
      defined: Object.keys({ ...this.define, ...define }),
      forced: !isServing && build.sourcemap ? { sourceMap: true } : {},
      importSheet: this.sheets.importerFor(file),
      swapsSheets: isServing,
      isServer: consumer === "server",
      hot: isServing && consumer === "client" && this.vite.server.hmr !== false,
    };
  }

  private buildFor(template: string): Build {
    const { vite, resolve } = this;
    const isServing = vite.command === "serve";
    return {
      resolve,
      resolveInclude: resolve,
      resolveFromRoot: (request) => resolveFromRoot(request, vite),
      importAsset: (asset) => assetRequest(asset, template, vite),
      defined: Object.keys(this.define),
      defaults: { dev: isServing, sourceMap: isServing },
      isProduction: vite.isProduction,
    };
  }

  private watch(context: Rollup.PluginContext, file: string, dependencies: string[]): void {
    this.dependents.set(file, dependencies);
    for (const dependency of dependencies) {
      // The dev server treats a watched file as an import, and refuses one that is missing.
      if (!this.server || fs.existsSync(dependency)) context.addWatchFile(slashed(dependency));
      else this.server.watcher.add(dependency);
      // Rolldown cannot watch a missing file, but sees it appear in a folder that it watches.
      if (!this.server && context.meta.watchMode && !fs.existsSync(dependency)) {
        const folder = [...foldersUpFrom(dependency)].find((one) => fs.existsSync(one));
        // Watching a folder that holds the output would make each build start another.
        const output = path.resolve(this.vite.root, this.vite.build.outDir);
        if (folder && !isInside(folder, output)) context.addWatchFile(slashed(folder));
      }
    }
  }
}
