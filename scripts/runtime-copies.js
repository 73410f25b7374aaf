// Two more forms of the built browser code. Each is a copy, file by file, so that the code that an
// ordinary page gets stays as small as it is, and a bundler can still drop the unused files.
import fs from "node:fs";
import path from "node:path";
import { build, transform } from "esbuild";
import { globSync } from "tinyglobby";
import { licences } from "./bundle-command.js";

const BUILT = "dist/src";
const HOSTED = "dist/hosted";

const toTop = (file) => "../".repeat(file.split("/").length - 1);

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/**
 * The helpers for the option `mithril`, which take `m` from src/hosted and not from the package.
 * Their path must not hold "src": Flarum's webpack config rewrites every module whose path does.
 */
function copyHosted() {
  fs.cpSync(`${BUILT}/hosted`, HOSTED, { recursive: true });
  for (const file of globSync("{html,runtime}/**/*.js", { cwd: BUILT })) {
    const code = fs.readFileSync(`${BUILT}/${file}`, "utf8");
    write(`${HOSTED}/${file}`, code.replaceAll('from "mithril"', `from "${toTop(file)}index.js"`));
  }
}

/** The server's HTML parser is published as ES modules only, so its CommonJS copy brings it along. */
async function bundlePackages(names) {
  const { metafile } = await build({
    entryPoints: [...names].map((name) => ({ in: name, out: name })),
    outdir: "dist/cjs/packages",
    bundle: true,
    platform: "node",
    minify: true,
    metafile: true,
  });
  const text = licences("This folder bundles these packages.", Object.keys(metafile.inputs));
  write("dist/cjs/packages/LICENSES.txt", text);
}

/**
 * CommonJS, for loaders whose `require()` cannot load an ES module, such as Jest's. Node and the
 * bundlers match `module-sync` or `module` in package.json first, and so never get a second copy.
 */
async function copyCommonJs() {
  const folders = ["src/{html,runtime,server,mithrilier}", "hosted"];
  const patterns = folders.map((folder) => `${folder}/**/*.js`);
  const files = globSync(patterns, { cwd: "dist", ignore: "src/mithrilier/index.js" });
  const packages = new Set();
  const convert = async (original) => {
    const file = original.replace(/^src\//, "");
    const { code } = await transform(fs.readFileSync(`dist/${original}`), { format: "cjs" });
    const toBundled = (_, name) => {
      packages.add(name);
      return `require("${toTop(file)}packages/${name}.js")`;
    };
    write(
      `dist/cjs/${file}`,
      code.replace(/require\("(?!\.|node:|mithril\b)([^"]+)"\)/g, toBundled),
    );
  };
  await Promise.all(files.map(convert));
  await bundlePackages(packages);
  write("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  // `require("mithril")` gives `m` itself, and so must what stands in for it.
  write("dist/cjs/hosted/m.js", 'module.exports = require("./global.js").default;\n');
  write("dist/cjs/hosted/m.d.ts", 'import m = require("mithril");\nexport = m;\n');
  const { exports } = JSON.parse(fs.readFileSync("package.json"));
  for (const { require: copy, default: original } of Object.values(exports)) {
    if (!copy?.types?.startsWith("./dist/cjs/") || fs.existsSync(copy.types)) continue;
    const from = path.posix.relative(path.posix.dirname(copy.types), original.types);
    write(copy.types, `export * from "${from.replace(/d\.ts$/, "js")}";\n`);
  }
}

export async function copyRuntime() {
  copyHosted();
  await copyCommonJs();
}
