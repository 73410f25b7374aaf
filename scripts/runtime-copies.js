// Two more forms of the built browser code. Each is a copy, file by file, so that the code that an
// ordinary page gets stays as small as it is, and a bundler can still drop the unused files.
import fs from "node:fs";
import path from "node:path";
import { transform } from "esbuild";
import { globSync } from "tinyglobby";

const BUILT = "dist/src";

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** The helpers for the option `mithril`, which take `m` from src/hosted and not from the package. */
function copyHosted() {
  for (const file of globSync("**/*.js", { cwd: `${BUILT}/runtime` })) {
    const hosted = `${"../".repeat(file.split("/").length)}hosted/index.js`;
    const code = fs.readFileSync(`${BUILT}/runtime/${file}`, "utf8");
    write(`${BUILT}/hosted-runtime/${file}`, code.replaceAll('from "mithril"', `from "${hosted}"`));
  }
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
  const convert = async (file) => {
    const { code } = await transform(fs.readFileSync(`${BUILT}/${file}`), { format: "cjs" });
    write(`dist/cjs/${file}`, code);
  };
  await Promise.all(files.map(convert));
  write("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  // `require("mithril")` gives `m` itself, and so must what stands in for it.
  write("dist/cjs/hosted/m.js", 'module.exports = require("./global.js").default;\n');
}

export async function copyRuntime() {
  copyHosted();
  await copyCommonJs();
}
