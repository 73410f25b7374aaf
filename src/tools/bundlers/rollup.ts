import fs from "node:fs";
import path from "node:path";
import type { Plugin, PluginContext } from "rollup";
import { checkOptions } from "../../compiler/settings.js";
import { formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { loadConfig } from "../../host/config/index.js";
import { showPath } from "../../host/terminal.js";
import { rollupErrorOf } from "./errors.js";
import { slashed } from "./filter.js";
import { PLUGIN_OPTIONS, type PluginOptions } from "./options.js";
import { Templates, type Build, type Outcome } from "./templates.js";
import { VirtualSheets } from "./virtual-sheets.js";

export type { Patterns, PluginOptions } from "./options.js";

/** Wraps a file's path, so that no other plugin takes the module for an image or a style sheet. */
const ASSET_ID = /^\0pugm-asset:(.*):url$/s;
const assetId = (file: string): string => `\0pugm-asset:${file}:url`;

/** The names of the plugins that take CSS, such as `postcss`, `css` and `styles`. */
const TAKES_CSS = /(css|styles|styler)$/i;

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

function resultOf<Result extends { warnings: Diagnostic[] }>(
  { result, error, dependencies }: Outcome<Result>,
  file: string,
  context: PluginContext,
): Result {
  for (const dependency of dependencies) context.addWatchFile(dependency);
  if (error) return context.error(rollupErrorOf(error, file));
  for (const warning of result.warnings) context.warn(formatDiagnostic(warning, showPath));
  return result;
}

/** Makes `.pug` and `.jade` files importable as Mithril components. */
function pugm(options: PluginOptions = {}): Plugin {
  checkOptions(options, PLUGIN_OPTIONS);
  const root = process.cwd();
  const sheets = new VirtualSheets();
  let templates: Templates;
  let takesCss = false;

  return {
    name: "pugm",

    // This hook runs before any plugin can ask for a module.
    async options() {
      templates ??= new Templates(root, await loadConfig(root), options);
    },

    buildStart({ plugins }) {
      takesCss = plugins.some(({ name }) => TAKES_CSS.test(name));
    },

    resolveId: {
      order: "pre",
      handler(id, _importer, extra) {
        if (ASSET_ID.test(id) || sheets.has(id)) return id;
        const redirect = templates.redirects().get(id);
        return redirect && this.resolve(redirect, path.join(root, "package.json"), extra);
      },
    },

    // Rollup keeps the included files of a source map only if the map comes with the load.
    load: {
      // A plugin for CSS would look for a sheet on the disk.
      order: "pre",
      async handler(id) {
        const asset = ASSET_ID.exec(id)?.[1];
        if (asset) return emitAsset(this, asset);
        if (sheets.has(id)) return resultOf(await sheets.load(id, buildOf(this)), id, this).code;
        const file = templates.fileOf(slashed(id));
        if (!file || !path.isAbsolute(file)) return undefined;
        this.addWatchFile(file);
        const outcome = await templates.compile(file, {
          ...buildOf(this),
          importSheet: (sheet, isInjected) => sheets.add(file, sheet, isInjected),
          defaults: { css: takesCss ? "external" : "inject" },
        });
        const { code, map } = resultOf(outcome, file, this);
        return { code, map };
      },
    },
  };
}

// For configs that TypeScript or Babel turned into CommonJS.
pugm.default = pugm;

// The second name is what Node's require() returns.
export { pugm as default, pugm as "module.exports" };
