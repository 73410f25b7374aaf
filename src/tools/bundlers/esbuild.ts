import path from "node:path";
import type { OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { EXTENSION_PATTERN } from "../../compiler/parse/extensions.js";
import { checkOptions } from "../../compiler/settings.js";
import type { Diagnostic, Location } from "../../diagnostics/diagnostic.js";
import { lineStarts } from "../../diagnostics/span.js";
import { loadConfig } from "../../host/config/index.js";
import { inlineMap, placeMap } from "../../host/output/source-maps.js";
import { sourceOf } from "../../host/script-errors.js";
import { assetSpecifier, serveAssets } from "./esbuild-assets.js";
import { slashed } from "./filter.js";
import { PLUGIN_OPTIONS, type PluginOptions } from "./options.js";
import { Templates, type Build } from "./templates.js";

export type { Patterns, PluginOptions } from "./options.js";

/** esbuild draws its own frame, from the line's text and a column that counts bytes from 0. */
function locationOf(at: Location, endColumn = at.column): PartialMessage["location"] {
  const { filename: file, line, column } = at;
  const source = file === undefined ? undefined : sourceOf(file);
  if (!source) return { file };
  const [lineText = ""] = source.text.slice(lineStarts(source)[line - 1]).split(/[\r\n]/, 1);
  const bytes = (from: number, to: number): number => Buffer.byteLength(lineText.slice(from, to));
  const length = bytes(column - 1, endColumn - 1);
  return { file, line, lineText, column: bytes(0, column - 1), length };
}

function messageOf(diagnostic: Diagnostic): PartialMessage {
  const { message, code, line, endLine, endColumn, includedFrom } = diagnostic;
  return {
    text: `${message} [${code}]`,
    location: locationOf(diagnostic, endLine === line ? endColumn : Infinity),
    notes: includedFrom.map((at) => ({ text: "Included from here:", location: locationOf(at) })),
  };
}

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
  const { alias = {}, bundle, define = {}, minify, platform, sourcemap } = esbuild.initialOptions;
  return {
    async resolve(request, importer) {
      const resolveDir = path.dirname(importer);
      const found = await esbuild.resolve(request, { importer, resolveDir, kind: "url-token" });
      return path.isAbsolute(found.path) ? found.path : aliased(request, alias, root);
    },
    importAsset: (asset) => assetSpecifier(asset, root),
    defined: Object.keys(define),
    // Without `bundle`, esbuild follows no import.
    forced: { sourceMap: !!sourcemap, ...(!bundle && { assets: false }) },
    isProduction: minify,
    isServer: platform === "node",
  };
}

async function load(templates: Templates, file: string, build: Build): Promise<OnLoadResult> {
  const { result, error, dependencies } = await templates.compile(file, build);
  const watchFiles = [file, ...dependencies];
  // An error that is thrown would lose the files to watch.
  if (error) return { errors: error.errors.map(messageOf), watchFiles };
  const { code, map, warnings } = result;
  const placed = map && placeMap(map, path.basename(file), path.dirname(file));
  const contents = placed ? inlineMap(code, placed) : code;
  return { contents, loader: "js", warnings: warnings.map(messageOf), watchFiles };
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

      for (const [name, redirect] of build.isServer ? [] : templates.redirects()) {
        esbuild.onResolve({ filter: new RegExp(`^${name}$`) }, ({ kind }) =>
          esbuild.resolve(redirect, { kind, resolveDir: root }),
        );
      }

      const filter = options.include ? /^/ : new RegExp(`${EXTENSION_PATTERN}$`, "i");
      esbuild.onLoad({ filter, namespace: "file" }, (module) => {
        const file = templates.fileOf(slashed(module.path) + module.suffix);
        return file ? load(templates, file, build) : undefined;
      });
    },
  };
}

// For configs that TypeScript or Babel turned into CommonJS.
pugm.default = pugm;

// The second name is what Node's require() returns.
export { pugm as default, pugm as "module.exports" };
