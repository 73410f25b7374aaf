import path from "node:path";
import type { OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { EXTENSION_PATTERN } from "../../compiler/parse/extensions.js";
import { checkOptions } from "../../compiler/settings.js";
import { loadConfig } from "../../host/config/index.js";
import { inlineMap, placeMap } from "../../host/output/source-maps.js";
import { assetSpecifier, serveAssets, SHEETS } from "./esbuild-assets.js";
import { messageOf } from "./esbuild-messages.js";
import { slashed } from "./filter.js";
import { PLUGIN_OPTIONS, type PluginOptions } from "./options.js";
import type { Rendered } from "./sheets.js";
import { Templates, type Build, type Outcome } from "./templates.js";
import { VirtualSheets } from "./virtual-sheets.js";

export type { Patterns, PluginOptions } from "./options.js";

/** Where `alias` leads. esbuild would not say so for a missing file, which could then not be watched. */
function aliased(request: string, alias: Record<string, string>, root: string): string | undefined {
  const names = Object.keys(alias).sort((a, b) => b.length - a.length);
  const name = names.find((one) => request === one || request.startsWith(`${one}/`));
  const target = name && alias[name] + request.slice(name.length);
  return target && (target[0] === "." || path.isAbsolute(target))
    ? path.resolve(root, target)
    : undefined;
}

function buildOf(esbuild: PluginBuild, root: string): Build {
  const {
    alias = {},
    bundle,
    define = {},
    minify,
    outdir,
    outfile,
    platform,
    sourcemap,
  } = esbuild.initialOptions;
  return {
    async resolve(request, importer) {
      const resolveDir = path.dirname(importer);
      const found = await esbuild.resolve(request, { importer, resolveDir, kind: "url-token" });
      return path.isAbsolute(found.path) ? found.path : aliased(request, alias, root);
    },
    importAsset: (asset) => assetSpecifier(asset, root),
    defined: Object.keys(define),
    // A bundle that goes to stdout has nowhere to put a sheet.
    defaults: { css: outdir || outfile ? "external" : "inject" },
    // Without `bundle`, esbuild follows no import.
    forced: { sourceMap: !!sourcemap, ...(!bundle && { assets: false, css: "inject" }) },
    isProduction: minify,
    isServer: platform === "node",
  };
}

/** An error is returned, since one that is thrown would lose the files to watch. */
function reported({ result, error, dependencies }: Outcome<Rendered>): OnLoadResult {
  const [errors, warnings] = [error?.errors.map(messageOf), result?.warnings.map(messageOf)];
  return { contents: result?.code, errors, warnings, watchFiles: dependencies };
}

async function loadTemplate(
  templates: Templates,
  file: string,
  build: Build,
): Promise<OnLoadResult> {
  const outcome = await templates.compile(file, build);
  const loaded = reported({ ...outcome, dependencies: [file, ...outcome.dependencies] });
  if (!outcome.result?.map) return loaded;
  const { code, map } = outcome.result;
  return {
    ...loaded,
    contents: inlineMap(code, placeMap(map, path.basename(file), path.dirname(file))),
  };
}

/** Gives the function that names a sheet for its template to import. */
function serveSheets(esbuild: PluginBuild, build: Build, root: string): VirtualSheets["add"] {
  const sheets = new VirtualSheets();
  const namespace = SHEETS;
  esbuild.onResolve({ filter: new RegExp(`^${namespace}:`) }, (request) => ({
    path: request.path.slice(namespace.length + 1),
    namespace,
  }));
  esbuild.onLoad({ filter: /^/, namespace }, async (module) => {
    const id = path.resolve(root, module.path);
    const loader = id.endsWith(".css") ? "css" : "js";
    return { ...reported(await sheets.load(id, build)), loader, resolveDir: path.dirname(id) };
  });
  return (...sheet) => `${namespace}:${path.relative(root, sheets.add(...sheet))}`;
}

/** Makes `.pug` and `.jade` files importable as Mithril components. */
function pugm(options: PluginOptions = {}): Plugin {
  checkOptions(options, PLUGIN_OPTIONS);
  return {
    name: "pugm",
    async setup(esbuild) {
      const root = esbuild.initialOptions.absWorkingDir ?? process.cwd();
      const templates = new Templates(root, await loadConfig(root), options);
      const build = buildOf(esbuild, root);
      serveAssets(esbuild, root);
      const addSheet = serveSheets(esbuild, build, root);

      for (const [name, redirect] of build.isServer ? [] : templates.redirects()) {
        esbuild.onResolve({ filter: new RegExp(`^${name}$`) }, ({ kind }) =>
          esbuild.resolve(redirect, { kind, resolveDir: root }),
        );
      }

      const filter = options.include ? /^/ : new RegExp(`${EXTENSION_PATTERN}$`, "i");
      esbuild.onLoad({ filter, namespace: "file" }, (module) => {
        const file = templates.fileOf(slashed(module.path) + module.suffix);
        if (!file) return undefined;
        const importSheet = esbuild.initialOptions.bundle ? addSheet.bind(null, file) : undefined;
        return loadTemplate(templates, file, { ...build, importSheet });
      });
    },
  };
}

// For configs that TypeScript or Babel turned into CommonJS.
pugm.default = pugm;

// The second name is what Node's require() returns.
export { pugm as default, pugm as "module.exports" };
