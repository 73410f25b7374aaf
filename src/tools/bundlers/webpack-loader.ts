// The loader that the plugins for webpack and Rspack add.
import path from "node:path";
import type { Compiler, LoaderContext } from "webpack";
import type { Asset, CompileResult } from "../../compiler/options.js";
import { formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { configPath } from "../../host/config/index.js";
import { specifierFor } from "../../host/imports.js";
import { statOf } from "../../host/paths.js";
import { showPath } from "../../host/terminal.js";
import type { Build, Templates } from "./templates.js";
import { definedNames, givesUrl } from "./webpack-config.js";

export interface LoaderOptions {
  /** A function, since the config has not been read when the rule is made. */
  project(): Promise<{ templates: Templates; compiler: Compiler; isServer: boolean }>;
}

type Loader = LoaderContext<LoaderOptions>;

/** The loader's own stack would tell a user nothing. */
const errorOf = (diagnostic: Diagnostic): Error =>
  Object.assign(new Error(formatDiagnostic(diagnostic, showPath)), { stack: "", hideStack: true });

/** The config's own rule for an image applies. Any other file is copied, past all rules and loaders. */
function assetRequest({ file, isMedia, query }: Asset, loader: Loader, compiler: Compiler): string {
  const request = specifierFor(loader.context, file, { module: "cjs" });
  if (isMedia && givesUrl(file, compiler.options.module.rules)) return request + query;
  return `${request}.webpack[asset/resource]!=!${request}`;
}

function buildOf(loader: Loader, compiler: Compiler, isServer: boolean): Build {
  const resolve = loader.getResolve({ extensions: [], dependencyType: "url" });
  return {
    async resolve(request, from) {
      const find = (name: string): Promise<unknown> =>
        resolve(path.dirname(from), name).catch(() => undefined);
      // pug-loader and css-loader write `~` before an alias or a package.
      const found = (await find(request)) ?? (request[0] === "~" && (await find(request.slice(1))));
      return typeof found === "string" ? found : undefined;
    },
    importAsset: (asset) => assetRequest(asset, loader, compiler),
    defined: definedNames(compiler),
    defaults: { dev: loader.mode === "development" },
    forced: { sourceMap: !!loader.sourceMap },
    isProduction: loader.mode === "production",
    isServer,
  };
}

async function compile(loader: Loader, source: Buffer): Promise<CompileResult> {
  const { templates, compiler, isServer } = await loader.getOptions().project();
  const build = buildOf(loader, compiler, isServer);
  const { result, error, dependencies } = await templates.compile(
    loader.resourcePath,
    build,
    source,
  );
  for (const file of dependencies) {
    if (statOf(file)) loader.addDependency(file);
    else loader.addMissingDependency(file);
  }
  // The cache on disk must not outlive the config that it was made with.
  const config = configPath(compiler.context);
  if (config) loader.addBuildDependency(config);
  if (error) throw errorOf(error);
  for (const warning of result.warnings) loader.emitWarning(errorOf(warning));
  return result;
}

export default function load(this: Loader, source: Buffer): void {
  const done = this.async();
  compile(this, source).then(({ code, map }) => done(null, code, map ?? undefined), done);
}

/** Asks for bytes, since the compiler knows more encodings than UTF-8. */
export const raw = true;
