import fs from "node:fs";
import type { ResolvedConfig, Rollup, ViteDevServer } from "vite";
import { foldersUpFrom } from "../src/host/paths.js";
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

export interface Output {
  code: string;
  map: Rollup.SourceMapInput;
  moduleType: "js";
}

/** The keys of `define`. Vitest moves them into its own part of the config. */
function definedNames(vite: ResolvedConfig): string[] {
  const { defines, viteDefine } = Object(Reflect.get(vite, "test"));
  return Object.keys({ ...vite.define, ...defines, ...viteDefine });
}

/** The compiler, set up for one resolved Vite config. */
export class Compiler {
  readonly fileOf: (id: string) => string | undefined;
  readonly redirects: ReadonlyMap<string, string>;
  readonly dependents = new Dependents();
  server: ViteDevServer | undefined;
  private readonly templates: Templates;
  private readonly resolve: ReturnType<typeof includeResolver>;

  constructor(
    private readonly vite: ResolvedConfig,
    config: Config,
    options: PluginOptions,
  ) {
    this.templates = new Templates(vite.root, config, options);
    this.fileOf = this.templates.fileOf;
    this.redirects = this.templates.redirects();
    this.resolve = includeResolver(vite);
  }

  /** For the search for packages, where a faulty template must not hide those of the others. */
  async scan(file: string): Promise<string> {
    if (!this.fileOf(slashed(file))) return "";
    const build = { ...this.buildFor(file), forced: { sourceMap: false } };
    const { result, error } = await this.templates.compile(file, build);
    // A package's template is being bundled, and has no other chance to be reported.
    if (error && slashed(file).includes("/node_modules/")) throw error;
    return result?.code ?? "";
  }

  /** Without `text`, the file is read. */
  async compile(context: Rollup.PluginContext, file: string, text?: string): Promise<Output> {
    const { command, build, consumer, define } = context.environment.config;
    const isServing = command === "serve";
    const ofEnvironment: Build = {
      ...this.buildFor(file),
      defined: [...definedNames(this.vite), ...Object.keys(define ?? {})],
      forced: !isServing && build.sourcemap ? { sourceMap: true } : {},
      isServer: consumer === "server",
      hot: isServing && consumer === "client" && this.vite.server.hmr !== false,
    };
    const { result, error, dependencies } = await this.templates.compile(file, ofEnvironment, text);
    this.watch(context, file, dependencies);
    if (error) return context.error(rollupErrorOf(error, file));
    for (const warning of result.warnings) context.warn(formatDiagnostic(warning, showPath));
    return { code: result.code, map: result.map ?? { mappings: "" }, moduleType: "js" };
  }

  private buildFor(template: string): Build {
    const { vite, resolve } = this;
    const isServing = vite.command === "serve";
    return {
      resolve,
      resolveInclude: resolve,
      resolveFromRoot: (request) => resolveFromRoot(request, vite),
      importAsset: (asset) => assetRequest(asset, template, vite),
      defined: definedNames(vite),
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
        if (folder) context.addWatchFile(slashed(folder));
      }
    }
  }
}
