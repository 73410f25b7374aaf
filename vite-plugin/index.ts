import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { checkOptions } from "../src/compiler/settings.js";
import { configPath, loadConfig } from "../src/host/config/index.js";
import { HOT_CLIENT } from "../src/compiler/emit/client/hot.js";
import {
  PLUGIN_OPTIONS,
  slashed,
  TEMPLATE_ID,
  type PluginOptions,
} from "../src/tools/bundlers/index.js";
import { Compiler } from "./compiler.js";
import { redirectScan, scanOptions } from "./scan.js";
import { styleUpdates } from "./style-updates.js";
import { SHEET_ID } from "./styles.js";
import { CSS_ID, TailwindClasses, usesTailwind } from "./tailwind.js";
import { asScript, hasTsconfigPaths } from "./tsconfig-paths.js";

export type { Patterns, PluginOptions as ViteOptions } from "../src/tools/bundlers/index.js";

const CLIENT_FILE = slashed(fileURLToPath(new URL("client/index.js", import.meta.url)));

/** Makes `.pug` and `.jade` files importable as Mithril components. */
function pugm(options: PluginOptions = {}): Plugin {
  checkOptions(options, PLUGIN_OPTIONS);
  let compiler: Compiler;
  let tailwind: TailwindClasses | undefined;
  let usesPaths = false;
  const loaded = new Set<string>();
  // Vite before 6.3 ignores hook filters, so each handler tests again.
  const filterFor = (...ids: RegExp[]): { id?: RegExp[] } =>
    options.include ? {} : { id: [TEMPLATE_ID, SHEET_ID, ...ids] };

  return {
    name: "pugm",

    config() {
      const hasRolldown = !!this?.meta?.rolldownVersion;
      return {
        // With a second Mithril, as a linked pugm brings, `m.redraw()` would reach half the page.
        resolve: { dedupe: ["mithril"] },
        optimizeDeps: scanOptions((file) => compiler.scan(file), hasRolldown),
      };
    },

    async configResolved(vite) {
      compiler = new Compiler(vite, await loadConfig(vite.root), options);
      redirectScan(vite, compiler.redirects);
      tailwind = usesTailwind(vite) ? new TailwindClasses(vite) : undefined;
      usesPaths = hasTsconfigPaths(vite);
      const file = configPath(vite.root);
      // The server restarts when one of these changes.
      if (file) vite.configFileDependencies.push(slashed(file));
    },

    configureServer(server) {
      compiler.server = server;
    },

    // Vitest takes `define` out of Vite's config, and makes real globals of it.
    ...{
      configureVitest({ project }: { project: { config: { defines?: object } } }): void {
        Object.assign(compiler.define, project.config.defines);
      },
    },

    resolveId: {
      // Packages and aliases only. A relative path needs no help.
      filter: { id: /^[^./]/ },
      // Before Vite's own resolver, which would find the package `mithril`.
      order: "pre",
      handler(id, importer, extra) {
        if (id === HOT_CLIENT) return CLIENT_FILE;
        const { consumer, root } = this.environment.config;
        const redirect = consumer === "client" && compiler.redirects.get(id);
        if (redirect) return this.resolve(redirect, path.join(root, "index.html"), extra);
        const template = importer && usesPaths && compiler.fileOf(importer);
        return template ? this.resolve(id, asScript(template), extra) : undefined;
      },
    },

    // A bundler keeps the included files of a source map only if the map comes with the load.
    load: {
      filter: filterFor(CSS_ID),
      handler(id) {
        if (SHEET_ID.test(id)) return compiler.sheets.load(id);
        if (CSS_ID.test(id)) return tailwind?.load(id, compiler.server);
        const file = compiler.fileOf(id);
        if (!file || this.environment.mode !== "build" || !fs.existsSync(file)) return undefined;
        loaded.add(id);
        return compiler.compile(this, file);
      },
    },

    // The dev server does its own loading, so that `server.fs` decides what a browser may ask for.
    transform: {
      filter: filterFor(),
      handler(text, id) {
        // By now, Vite has run Sass and PostCSS.
        if (SHEET_ID.test(id)) return compiler.sheets.scope(this, text, id);
        const file = compiler.fileOf(id);
        if (!file || loaded.has(id)) return undefined;
        // Vite has read the file as UTF-8. The compiler knows the other encodings.
        const isGarbled = (text.includes("\ufffd") || text.includes("\0")) && fs.existsSync(file);
        return compiler.compile(this, file, isGarbled ? undefined : text);
      },
    },

    hotUpdate(change) {
      const { environment } = this;
      const affected = compiler.dependents.affectedBy(change, environment);
      const isBrowser = environment.config.consumer === "client";
      return affected && isBrowser ? styleUpdates(affected, environment, compiler) : affected;
    },
  };
}

// For configs that TypeScript or Babel turned into CommonJS.
pugm.default = pugm;

// The second name is what Node's require() returns.
export { pugm as default, pugm as "module.exports" };
