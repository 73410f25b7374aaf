// Each bundler, configured as its users do, behind one interface. An app has its entry in src/main.js,
// `@` is an alias for src, `__VERSION__` is defined, and the script is written to dist/assets/main.js.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { onTestFinished } from "vitest";

const require = createRequire(import.meta.url);
const define = { __VERSION__: '"1.2"' };

function webpackDriver(load, css) {
  function compilerOf({ root, plugin, server, takesCss = true, config }) {
    const bundler = load();
    const own = takesCss ? css() : {};
    return bundler({
      context: root,
      mode: "production",
      optimization: { minimize: false },
      target: server ? "node" : "web",
      entry: "./src/main.js",
      devtool: "source-map",
      output: { path: path.join(root, "dist/assets"), filename: server ? "main.cjs" : "main.js" },
      resolve: { alias: { "@": path.join(root, "src") } },
      performance: false,
      plugins: [plugin, new bundler.DefinePlugin(define)],
      ...own,
      ...config,
    });
  }
  function outcomeOf(error, stats) {
    if (error) return { errors: [error.message], warnings: [] };
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    const texts = (list) => list.map(({ message }) => stripVTControlCharacters(message));
    return { errors: texts(errors), warnings: texts(warnings) };
  }
  return {
    build: (app) =>
      new Promise((resolve) => {
        const compiler = compilerOf(app);
        compiler.run((...result) => {
          const outcome = outcomeOf(...result);
          compiler.close(() => resolve(outcome));
        });
      }),
    async watch(app, report) {
      const watching = compilerOf(app).watch({}, (...result) => report(outcomeOf(...result)));
      return () => new Promise((resolve) => watching.close(resolve));
    },
  };
}

const sassLoader = {
  loader: require.resolve("sass-loader"),
  options: { additionalData: (text) => text.replace("$fromConfig", "77px") },
};

const webpackCss = () => {
  const use = [require.resolve("style-loader"), require.resolve("css-loader")];
  const rules = [
    { test: /\.css$/, use },
    { test: /\.scss$/, use: [...use, sassLoader] },
  ];
  return { module: { rules } };
};

const rspackCss = () => ({
  module: {
    rules: [
      { test: /\.css$/, type: "css/auto" },
      { test: /\.scss$/, type: "css/auto", use: [sassLoader] },
    ],
  },
});

/** As Rollup's command prints it. */
const rollupText = ({ message, loc, frame = "" }) =>
  stripVTControlCharacters(
    `${loc ? `${loc.file}:${loc.line}:${loc.column + 1} ` : ""}${message}\n${frame}`,
  );

function reportEvents(watcher, warnings, report) {
  watcher.on("event", ({ code, error, result }) => {
    result?.close();
    if (code !== "ERROR" && code !== "BUNDLE_END") return;
    report({ errors: error ? [rollupText(error)] : [], warnings: warnings.splice(0) });
  });
  return () => watcher.close();
}

async function rollupConfig({ root, plugin, server, takesCss }, warnings) {
  const [resolve, commonjs, alias, css] = await Promise.all([
    import("@rollup/plugin-node-resolve"),
    import("@rollup/plugin-commonjs"),
    import("@rollup/plugin-alias"),
    import("rollup-plugin-css-only"),
  ]);
  return {
    input: path.join(root, "src/main.js"),
    plugins: [
      alias.default({ entries: { "@": path.join(root, "src") } }),
      plugin,
      takesCss && css.default({ output: "main.css" }),
      resolve.default({ rootDir: root }),
      commonjs.default(),
    ],
    output: {
      file: path.join(root, "dist/assets", server ? "main.cjs" : "main.js"),
      format: server ? "cjs" : "iife",
      sourcemap: true,
      // Rollup has no `define`.
      intro: `const __VERSION__ = ${define.__VERSION__};`,
    },
    onwarn: (log) => log.code === "CIRCULAR_DEPENDENCY" || warnings.push(rollupText(log)),
  };
}

const rollup = {
  options: { globals: Object.keys(define) },
  async build(app) {
    const warnings = [];
    const config = await rollupConfig(app, warnings);
    try {
      const bundle = await require("rollup").rollup(config);
      await bundle.write(config.output);
      return { errors: [], warnings };
    } catch (error) {
      return { errors: [rollupText(error)], warnings };
    }
  },
  async watch(app, report) {
    const warnings = [];
    return reportEvents(
      require("rollup").watch(await rollupConfig(app, warnings)),
      warnings,
      report,
    );
  },
};

const viteConfig = ({ root, plugin, server, config }, warnings, watch) => ({
  root,
  base: "/dist/assets/",
  configFile: false,
  logLevel: "silent",
  define,
  resolve: { alias: { "@": path.join(root, "src") } },
  plugins: [plugin],
  ssr: { noExternal: true },
  build: {
    outDir: "dist/assets",
    sourcemap: true,
    minify: false,
    ssr: !!server,
    watch,
    rollupOptions: {
      input: path.join(root, "src/main.js"),
      output: {
        entryFileNames: server ? "main.cjs" : "main.js",
        assetFileNames: "[name][extname]",
        format: server ? "cjs" : "es",
      },
      onwarn: (log) => log.code === "PLUGIN_TIMINGS" || warnings.push(rollupText(log)),
    },
  },
  ...config,
});

const vite = {
  async build(app) {
    const warnings = [];
    const { build } = await import("vite");
    const failure = await build(viteConfig(app, warnings)).then(
      () => {},
      (error) => error,
    );
    return { errors: failure ? (failure.errors ?? [failure]).map(rollupText) : [], warnings };
  },
  async watch(app, report) {
    const warnings = [];
    const { build } = await import("vite");
    return reportEvents(await build(viteConfig(app, warnings, {})), warnings, report);
  },
};

function esbuildContext({ root, plugin, server, config }, report) {
  const { context, formatMessages } = require("esbuild");
  const onEnd = async ({ errors, warnings }) => {
    // esbuild counts columns from 0.
    const texts = async (list, kind) =>
      (await formatMessages(list, { kind })).map((text) =>
        text.replace(/(?<=:\d+:)\d+(?=:)/g, (column) => Number(column) + 1),
      );
    report({ errors: await texts(errors, "error"), warnings: await texts(warnings, "warning") });
  };
  return context({
    absWorkingDir: root,
    entryPoints: ["src/main.js"],
    outfile: `dist/assets/main.${server ? "cjs" : "js"}`,
    platform: server ? "node" : "browser",
    bundle: true,
    sourcemap: true,
    logLevel: "silent",
    alias: { "@": "./src" },
    define,
    plugins: [plugin, { name: "report", setup: (build) => build.onEnd(onEnd) }],
    ...config,
  });
}

const esbuild = {
  async build(app) {
    let outcome;
    const context = await esbuildContext(app, (reported) => (outcome = reported));
    await context.rebuild().catch(() => {});
    await context.dispose();
    return outcome;
  },
  async watch(app, report) {
    const context = await esbuildContext(app, report);
    await context.watch();
    return () => context.dispose();
  },
};

const DRIVERS = {
  webpack: webpackDriver(() => require("webpack"), webpackCss),
  rspack: webpackDriver(() => require("@rspack/core").rspack, rspackCss),
  rollup,
  esbuild,
  vite,
};

export const BUNDLERS = Object.keys(DRIVERS);

/** The plugin is the one installed in the app. Rollup's takes the working folder for the root. */
function appOf(name, root, { options, ...settings } = {}) {
  const pugm = createRequire(path.join(root, "config.cjs"))(`pugm/${name}`);
  const before = process.cwd();
  process.chdir(root);
  const plugin = pugm({ ...DRIVERS[name].options, ...options });
  process.chdir(before);
  return { root, plugin, ...settings };
}

/** Gives `{ errors, warnings }`, each a list of texts. */
export function build(name, root, settings) {
  fs.rmSync(path.join(root, "dist"), { recursive: true, force: true });
  return DRIVERS[name].build(appOf(name, root, settings));
}

/** Watches until the test ends, and gives a function that returns the latest outcome. */
export async function watch(name, root, settings) {
  let latest;
  const stop = await DRIVERS[name].watch(appOf(name, root, settings), (next) => (latest = next));
  onTestFinished(stop);
  return () => latest;
}

export const outputOf = (root, name = "main.js") =>
  fs.readFileSync(path.join(root, "dist/assets", name), "utf8");
