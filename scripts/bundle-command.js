import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const OUT = "dist/cli";

/** These commands find files through import.meta.url, so they run from where they were built. */
const unbundledCommands = {
  name: "unbundled-commands",
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\/(render|check)\.js$/ }, ({ path: request, importer }) =>
      importer === path.resolve("src/cli/main.ts")
        ? { path: path.posix.join("../src/cli", request), external: true }
        : undefined,
    );
  },
};

/** yargs' help is ASCII, and the real package's Unicode tables took a third of the start-up. */
const plainWidths = {
  name: "plain-widths",
  setup(plugin) {
    const namespace = "plain-widths";
    plugin.onResolve({ filter: /^string-width$/ }, ({ path: name }) => ({ path: name, namespace }));
    plugin.onLoad({ filter: /./, namespace }, () => ({
      contents: "export default (text) => text.length;",
    }));
  },
};

/** The licence of each package that the bundle holds code from. */
function licences(inputs) {
  const folders = inputs.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const texts = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? fs.readFileSync(path.join(folder, file), "utf8").trim() : "";
    return `${name} ${version} (${license})\n\n${text}`.trim();
  });
  return `${["The command bundles these packages.", ...texts].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

/** Loading hundreds of files is most of a small build, so the command is one bundle. */
export async function bundleCommand() {
  const { metafile } = await build({
    entryPoints: ["src/cli/main.ts"],
    outdir: OUT,
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20",
    external: ["chokidar"],
    plugins: [unbundledCommands, plainWidths],
    // Bundled CommonJS packages require Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
    },
    legalComments: "none",
    metafile: true,
  });
  fs.writeFileSync(`${OUT}/LICENSES.txt`, licences(Object.keys(metafile.inputs)));
}
