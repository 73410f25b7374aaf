import fs from "node:fs";
import path from "node:path";
import type { Plugin, PluginContext } from "rollup";
import { checkOptions } from "../../compiler/settings.js";
import { formatDiagnostic } from "../../diagnostics/diagnostic.js";
import { loadConfig } from "../../host/config/index.js";
import { showPath } from "../../host/terminal.js";
import { rollupErrorOf } from "./errors.js";
import { slashed } from "./filter.js";
import { PLUGIN_OPTIONS, type PluginOptions } from "./options.js";
import { Templates, type Build } from "./templates.js";

export type { Patterns, PluginOptions } from "./options.js";

/** Wraps a file's path, so that no other plugin takes the module for an image or a style sheet. */
const ASSET_ID = /^\0pugm-asset:(.*):url$/s;
const assetId = (file: string): string => `\0pugm-asset:${file}:url`;

/** Rollup has no loader for files, but it can copy one to the output and work out its URL. */
function emitAsset(context: PluginContext, file: string): string {
  context.addWatchFile(file);
  const source = fs.readFileSync(file);
  const name = path.basename(file);
  const reference = context.emitFile({ type: "asset", name, originalFileName: file, source });
  return `export default import.meta.ROLLUP_FILE_URL_${reference};`;
}

function buildOf(context: PluginContext): Build {
  return {
    async resolve(request, from) {
      const found = await context.resolve(request, from).catch(() => null);
      return found && path.isAbsolute(found.id) ? found.id : undefined;
    },
    importAsset: ({ file }) => assetId(file),
    // Only the outputs say whether they want a map, and they come after the build.
    forced: { sourceMap: true },
  };
}

/** Makes `.pug` and `.jade` files importable as Mithril components. */
function pugm(options: PluginOptions = {}): Plugin {
  checkOptions(options, PLUGIN_OPTIONS);
  const root = process.cwd();
  let templates: Templates;

  return {
    name: "pugm",

    // This hook runs before any plugin can ask for a module.
    async options() {
      templates ??= new Templates(root, await loadConfig(root), options);
    },

    resolveId: {
      order: "pre",
      handler(id, _importer, extra) {
        if (ASSET_ID.test(id)) return id;
        const redirect = templates.redirects().get(id);
        return redirect && this.resolve(redirect, path.join(root, "package.json"), extra);
      },
    },

    // Rollup keeps the included files of a source map only if the map comes with the load.
    async load(id) {
      const asset = ASSET_ID.exec(id)?.[1];
      if (asset) return emitAsset(this, asset);
      const file = templates.fileOf(slashed(id));
      if (!file || !path.isAbsolute(file)) return undefined;
      const { result, error, dependencies } = await templates.compile(file, buildOf(this));
      for (const watched of [file, ...dependencies]) this.addWatchFile(watched);
      if (error) return this.error(rollupErrorOf(error, file));
      for (const warning of result.warnings) this.warn(formatDiagnostic(warning, showPath));
      return { code: result.code, map: result.map };
    },
  };
}

// For configs that TypeScript or Babel turned into CommonJS.
pugm.default = pugm;

// The second name is what Node's require() returns.
export { pugm as default, pugm as "module.exports" };
