// What the loaders for webpack and Rspack share.
import path from "node:path";
import type { Compiler, LoaderContext } from "webpack";
import type { Asset } from "../../compiler/options.js";
import { formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { configPath } from "../../host/config/index.js";
import { specifierFor } from "../../host/imports.js";
import { statOf } from "../../host/paths.js";
import { showPath } from "../../host/terminal.js";
import type { Build, Outcome, Templates } from "./templates.js";
import { definedNames, givesUrl, takesStyles, targetsServer } from "./webpack-config.js";

export interface LoaderOptions {
  /** A function, since pugm's config has not been read when the rules are made. */
  project(): Promise<{ templates: Templates; compiler: Compiler }>;
}

export type Loader<Options = LoaderOptions> = LoaderContext<Options>;

/** The loader's own stack would tell a user nothing. */
const errorOf = (diagnostic: Diagnostic): Error =>
  Object.assign(new Error(formatDiagnostic(diagnostic, showPath)), { stack: "", hideStack: true });

export const requestFor = (file: string, loader: Loader): string =>
  specifierFor(loader.context, file, { module: "cjs" });

/** The config's own rule for an image applies. Any other file is copied, past all rules and loaders. */
function assetRequest({ file, isMedia, query }: Asset, loader: Loader, compiler: Compiler): string {
  const request = requestFor(file, loader);
  if (isMedia && givesUrl(file, compiler.options.module.rules)) return request + query;
  return `${request}.webpack[asset/resource]!=!${request}`;
}

export function buildOf(loader: Loader, compiler: Compiler): Build {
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
    swapsSheets: loader.hot,
    defined: definedNames(compiler),
    defaults: {
      dev: loader.mode === "development",
      css: takesStyles("css", compiler) ? "external" : "inject",
    },
    forced: { sourceMap: !!loader.sourceMap },
    isProduction: loader.mode === "production",
    isServer: targetsServer(compiler),
  };
}

export function watch(files: readonly string[], loader: Loader, compiler: Compiler): void {
  for (const file of files) {
    if (statOf(file)) loader.addDependency(file);
    else loader.addMissingDependency(file);
  }
  // The cache on disk must not outlive the config that it was made with.
  const config = configPath(compiler.context);
  if (config) loader.addBuildDependency(config);
}

export function resultOf<Result extends { warnings: Diagnostic[] }>(
  { result, error, dependencies }: Outcome<Result>,
  loader: Loader,
  compiler: Compiler,
): Result {
  watch(dependencies, loader, compiler);
  if (error) throw errorOf(error);
  for (const warning of result.warnings) loader.emitWarning(errorOf(warning));
  return result;
}
