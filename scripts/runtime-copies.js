// Two more forms of the built browser code. Each is a copy, file by file, so that the code that an
// ordinary page gets stays as small as it is, and a bundler can still drop the unused files.
import fs from "node:fs";
import path from "node:path";
import { build, transform } from "esbuild";
import { globSync } from "tinyglobby";
import { licences } from "./bundle-command.js";

const BUILT = "dist/src";

const toTop = (file) => "../".repeat(file.split("/").length - 1);

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** The helpers for the option `mithril`, which take `m` from src/hosted and not from the package. */
function copyHosted() {
  for (const file of globSync("**/*.js", { cwd: `${BUILT}/runtime` })) {
    const hosted = `${toTop(`runtime/${file}`)}hosted/index.js`;
    const code = fs.readFileSync(`${BUILT}/runtime/${file}`, "utf8");
    write(`${BUILT}/hosted-runtime/${file}`, code.replaceAll('from "mithril"', `from "${hosted}"`));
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
  const files = globSync("{html,runtime,hosted,hosted-runtime,server,mithrilier}/**/*.js", {
    cwd: BUILT,
    ignore: "mithrilier/index.js",
  });
  const packages = new Set();
  const convert = async (file) => {
    const { code } = await transform(fs.readFileSync(`${BUILT}/${file}`), { format: "cjs" });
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
}

export async function copyRuntime() {
  copyHosted();
  await copyCommonJs();
}
