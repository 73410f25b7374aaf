// Compiles a page with each tool, as for production. Each contender takes the data and gives HTML.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import m from "mithril";
import nodeRender from "mithril-node-render";
import pug from "pug";
import { compileFile } from "pugm";
import { renderToString } from "pugm/server";
import * as byHand from "./by-hand.js";

// Svelte and Vue read this as they load.
process.env.NODE_ENV = "production";
const svelte = { ...(await import("svelte/compiler")), ...(await import("svelte/server")) };
const vue = {
  ...(await import("vue")),
  ...(await import("vue/compiler-sfc")),
  ...(await import("vue/server-renderer")),
};

const here = (file) => path.join(import.meta.dirname, file);
const read = (file) => fs.readFileSync(file, "utf8");

/** The default export of a file, with `compile` applied to it and to each file that it imports. */
async function load(file, compile) {
  const setup = (plugin) => {
    plugin.onLoad({ filter: /./ }, ({ path }) => ({ contents: compile(path) }));
    plugin.onResolve({ filter: /^\w[\w/-]*$/ }, ({ path }) => ({
      path: import.meta.resolve(path),
      external: true,
    }));
  };
  const { outputFiles } = await build({
    entryPoints: [here(file)],
    plugins: [{ name: "components", setup }],
    bundle: true,
    write: false,
    format: "esm",
  });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).default;
}

const compileSvelte = (filename) =>
  svelte.compile(read(filename), { filename, generate: "server" }).js.code;

const compileVue = (filename) =>
  vue.compileScript(vue.parse(read(filename), { filename }).descriptor, {
    id: filename,
    isProd: true,
    inlineTemplate: true,
    templateOptions: { ssr: true, ssrCssVars: [] },
  }).content;

export async function contendersFor(page) {
  const template = (options) => load(`pugm/${page}.pug`, (file) => compileFile(file, options).code);
  const [forServer, forBrowser] = [await template({ server: true }), await template({})];
  const inPug = (options) =>
    pug.compileFile(here(`pug/${page}.pug`), { doctype: "html", ...options });
  const inSvelte = await load(`svelte/${page}.svelte`, compileSvelte);
  const inVue = await load(`vue/${page}.vue`, compileVue);
  return {
    Pug: inPug({ compileDebug: false }),
    "Pug, with its default `compileDebug`": inPug({}),
    "pugm, `server: true`": (data) => renderToString(forServer, data),
    Svelte: (props) => svelte.render(inSvelte, { props }).body,
    Vue: (data) => vue.renderToString(vue.createSSRApp(inVue, data)),
    "pugm, without `server`": (data) => renderToString(forBrowser, data),
    "By hand, `renderToString`": (data) => renderToString(byHand[page], data),
    "By hand, mithril-node-render": (data) => nodeRender.sync(m(byHand[page], data)),
  };
}
