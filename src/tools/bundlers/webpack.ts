// pugm/webpack and pugm/rspack. Rspack has webpack's interface for plugins and loaders.
import { fileURLToPath } from "node:url";
import type { Compiler } from "webpack";
import { checkOptions } from "../../compiler/settings.js";
import { loadConfig } from "../../host/config/index.js";
import { createFilter, FOREIGN_QUERY, slashed } from "./filter.js";
import { PLUGIN_OPTIONS, type PluginOptions } from "./options.js";
import { Templates } from "./templates.js";
import type { LoaderOptions } from "./webpack-build.js";
import { targetsServer } from "./webpack-config.js";
import { SHEET_QUERY, sheetRules } from "./webpack-sheets.js";

export type { Patterns, PluginOptions } from "./options.js";

/** Its compiler has no type, so that users of one bundler need not install the other's types. */
export interface Plugin {
  apply(compiler: unknown): void;
}

const LOADER = fileURLToPath(new URL("webpack-loader.js", import.meta.url));

function apply(compiler: Compiler, options: PluginOptions): void {
  const root = compiler.options.context ?? process.cwd();
  let loading: Promise<Templates> | undefined;
  const load = (): Promise<Templates> =>
    (loading ??= loadConfig(root).then((config) => new Templates(root, config, options)));

  const fileOf = createFilter(options, root);
  const loaderOptions: LoaderOptions = {
    project: async () => ({ templates: await load(), compiler }),
  };
  compiler.options.module.rules.push({
    test: (file) => fileOf(slashed(file)) !== undefined,
    resourceQuery: { not: [FOREIGN_QUERY, SHEET_QUERY] },
    use: [{ loader: LOADER, options: loaderOptions }],
  });
  compiler.options.module.rules.push(...sheetRules(compiler, loaderOptions));

  let redirects: ReadonlyMap<string, string> = new Map();
  compiler.hooks.beforeCompile.tapPromise("pugm", async () => {
    const templates = await load();
    if (!targetsServer(compiler)) redirects = templates.redirects();
  });
  compiler.hooks.compilation.tap("pugm", (_compilation, { normalModuleFactory }) => {
    if (redirects.size === 0) return;
    normalModuleFactory.hooks.beforeResolve.tap("pugm", (data) => {
      const request = redirects.get(data.request);
      if (request) Object.assign(data, { request, context: root });
    });
  });
}

/** Makes `.pug` and `.jade` files importable as Mithril components. It works with `new` too. */
function pugm(options: PluginOptions = {}): Plugin {
  checkOptions(options, PLUGIN_OPTIONS);
  return { apply: (compiler: Compiler) => apply(compiler, options) };
}

// For configs that TypeScript or Babel turned into CommonJS.
pugm.default = pugm;

// The second name is what Node's require() returns.
export { pugm as default, pugm as "module.exports" };
