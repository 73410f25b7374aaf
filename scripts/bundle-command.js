import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import babelTypes from "@babel/types";
import { build } from "esbuild";

const OUT = "dist/cli";

/** These find files through import.meta.url or use import(), so they run from where they were built. */
const UNBUNDLED = [
  "src/tools/cli/render.js",
  "src/tools/cli/check.js",
  "src/host/config/import.js",
];

const unbundled = {
  name: "unbundled",
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\/(render|check|import)\.js$/ }, (request) => {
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
  // Any name but these loads the real package, with its builders and their checks.
  "@babel/types": `
    const tests = require("@babel/types/lib/validators/generated/index.js");
    const real = () => require("@babel/types");
    const rest = new Proxy({}, { get: (_, name) => tests[name] ?? real()[name] });
    module.exports = {
      __proto__: rest,
      __esModule: true,
      VISITOR_KEYS: ${JSON.stringify(babelTypes.VISITOR_KEYS)},
      FLIPPED_ALIAS_KEYS: ${JSON.stringify(babelTypes.FLIPPED_ALIAS_KEYS)},
      traverseFast: (...args) => real().traverseFast(...args),
    };`,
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

const SAMPLE = {
  "_layout.pug": `mixin card(title)
  .card&attributes(attributes)
    h2= title
    block
main
  block body`,
  "Page.pug": `extends _layout
block body
  //- Whatever this uses is in the bytecode.
  - const total = items.length + 1
  +card("Items")(class={ empty: !total })
    if user && user.name
      p#hello Hello #[b= user.name], #{total > 1 ? "many" : "one"}
    else
      a.button(href=\`/in/\${id}\` style={ color } onclick=() => open(1)) Log in
    ul
      each item, index in items
        li(key=item.id): input(data-bind="item.text")
    ol(data-each="items"): li(data-visible="shown").
      Text`,
};

/** V8 compiles a function on its first call, so the bytecode is taken after a real build. */
function saveBytecode() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pugm-"));
  const script = `
    const command = require(${JSON.stringify(path.resolve("dist/src/tools/cli/launch.js"))}).launch();
    command.main(["compile", ".", "-o", "out"]).then(command.saveBytecode);`;
  try {
    for (const [name, text] of Object.entries(SAMPLE)) {
      fs.writeFileSync(path.join(folder, name), text);
    }
    execFileSync(process.execPath, ["-e", script], {
      cwd: folder,
      stdio: ["ignore", "ignore", "inherit"],
    });
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Loading hundreds of files is most of a small build, so the command is one bundle. */
export async function bundleCommand() {
  const { metafile } = await build({
    entryPoints: ["src/tools/cli/bundle.ts"],
    outfile: `${OUT}/command.cjs`,
    bundle: true,
    platform: "node",
    // src/tools/cli/launch.ts runs it as a script, since Node 20 keeps no bytecode for a module.
    format: "cjs",
    define: { "import.meta.url": "bundleUrl" },
    supported: { "dynamic-import": false },
    banner: { js: '"use strict";' },
    target: "node20",
    external: ["chokidar"],
    plugins: [unbundled, standIns],
    // Without comments the text is ASCII, which is read faster and held in half the memory.
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: "none",
    metafile: true,
  });
  fs.writeFileSync(`${OUT}/LICENSES.txt`, licences(Object.keys(metafile.inputs)));
  saveBytecode();
}
