import path from "node:path";
import { build } from "esbuild";
import { compileFile } from "pugm";

const templates = {
  name: "templates",
  setup: (plugin) =>
    plugin.onLoad({ filter: /\.pug$/ }, (file) => ({ contents: compileFile(file.path).code })),
};

/** A production bundle of some code, with imports from this folder. */
export async function bundle(contents, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: path.join(import.meta.dirname, "redraw") },
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    ...options,
    plugins: [templates, ...(options.plugins ?? [])],
  });
  return outputFiles[0].text;
}
