import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const OUT = "dist/cli";

/** These find files through import.meta.url, so they run from where they were built. */
const UNBUNDLED = ["src/tools/cli/render.js", "src/tools/cli/check.js", "src/tools/cli/lsp.js"];

const unbundled = {
  name: "unbundled",
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\/(render|check|lsp)\.js$/ }, (request) => {
      const target = path.resolve(request.resolveDir, request.path);
      const file = UNBUNDLED.find((name) => path.resolve(name) === target);
      return file ? { path: `../${file}`, external: true } : undefined;
    });
  },
};

/** Cheap fronts for packages that are slow to load, and of which the command uses little. */
const STAND_INS = {
  // yargs' help is ASCII, and needs no Unicode tables.
  "string-width": "export default (text) => text.length;",
  // It brings acorn, which our lexer never calls.
  "is-expression": 'module.exports = (...args) => require("is-expression")(...args);',
};

const standIns = {
  name: "stand-ins",
  setup(plugin) {
    const namespace = "stand-in";
    const filter = new RegExp(`^(${Object.keys(STAND_INS).join("|")})$`);
    plugin.onResolve({ filter }, (request) =>
      request.namespace === namespace ? undefined : { path: request.path, namespace },
    );
    plugin.onLoad({ filter, namespace }, ({ path: name }) => ({
      contents: STAND_INS[name],
      resolveDir: process.cwd(),
    }));
  },
};

/** The licence of each package that the bundle holds code from. */
export function licences(heading, inputs) {
  const folders = inputs.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const texts = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? fs.readFileSync(path.join(folder, file), "utf8").trim() : "";
    return `${name} ${version} (${license})\n\n${text}`.trim();
  });
  return `${[heading, ...texts].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

/** Loading hundreds of files is most of a small build, so the command is bundled. */
export async function bundleCommand() {
  const { metafile } = await build({
    entryPoints: ["src/tools/cli/main.ts", "src/tools/cli/thread.ts"],
    outdir: OUT,
    bundle: true,
    // What a call does not use, such as the watcher, is then never parsed.
    splitting: true,
    platform: "node",
    format: "esm",
    // The bundled CommonJS packages require Node's own modules.
    banner: {
      js: 'import { createRequire as $createRequire } from "node:module"; const require = $createRequire(import.meta.url);',
    },
    target: "node20",
    external: ["chokidar"],
    plugins: [unbundled, standIns],
    // Without comments the text is ASCII, which is read faster and held in half the memory.
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: "none",
    metafile: true,
  });
  fs.writeFileSync(
    `${OUT}/LICENSES.txt`,
    licences("The command bundles these packages.", Object.keys(metafile.inputs)),
  );
}
