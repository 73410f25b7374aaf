// Each contender's script. It exports `start(view, root, data)`, which gives `{ data, draw, stop }`.
import fs from "node:fs";
import { bundle } from "../bundle.js";

const inMithril = (views) => `
  import m from "mithril";
  import * as views from "${views}";
  const start = (view, root, data) => ({
    data,
    draw: () => m.render(root, m(views[view], { ...data })),
    stop: () => m.render(root, null),
  });`;

const SOURCES = {
  "By hand": inMithril("./by-hand.js"),
  pugm: inMithril("./pugm/views.js"),
  Svelte: 'import { start } from "./svelte/index.svelte.js";',
  Vue: 'import { start } from "./vue/index.js";',
  Preact: 'import { start } from "./preact.js";',
};

export const PEERS = ["Svelte", "Vue", "Preact"];

/** The views that are written for the peers too. */
export const PEER_VIEWS = ["Table", "RowTable", "CheckboxTable", "Form", "Dashboard"];

const peerCompilers = {
  name: "peers",
  setup(plugin) {
    const source = (file) => fs.readFileSync(file, "utf8");
    plugin.onLoad({ filter: /\.svelte(\.js)?$/ }, async ({ path: filename }) => {
      const { compile, compileModule } = await import("svelte/compiler");
      const run = filename.endsWith(".js") ? compileModule : compile;
      return { contents: run(source(filename), { filename }).js.code };
    });
    plugin.onLoad({ filter: /\.vue$/ }, async ({ path: id }) => {
      const { compileScript, parse } = await import("vue/compiler-sfc");
      const options = { id, inlineTemplate: true, isProd: true };
      return { contents: compileScript(parse(source(id)).descriptor, options).content };
    });
  },
};

export const scriptOf = (name, minify = true) =>
  bundle(`import { install } from "./page.js"; ${SOURCES[name]} install(start);`, {
    format: "iife",
    minify,
    plugins: [peerCompilers],
    conditions: ["production"],
    define: {
      "process.env.NODE_ENV": '"production"',
      __VUE_OPTIONS_API__: "false",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
  });
