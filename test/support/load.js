import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import m from "mithril";
import stream from "mithril/stream";
import { compile } from "../../src/index.ts";
import * as runtime from "../../src/runtime/index.ts";
import * as internal from "../../src/runtime/internal.ts";

const require = createRequire(import.meta.url);

/** Compiles a template and returns its exports. `modules` stands in for what it imports. */
export function loadModule(source, { modules = {}, compiler = compile, ...options } = {}) {
  const { code } = compiler(source, { ...options, module: "cjs" });
  const known = {
    mithril: m,
    "mithril/stream": stream,
    "pugm/internal": internal,
    "pugm/runtime": runtime,
    ...modules,
  };
  const resolve = (specifier) => {
    if (specifier in known) return known[specifier];
    if (!/\.(pug|jade)$/.test(specifier)) return require(specifier);
    const filename = path.resolve(path.dirname(options.filename), specifier);
    return loadModule(fs.readFileSync(filename, "utf8"), {
      ...options,
      modules,
      compiler,
      filename,
    });
  };
  const module = { exports: {} };
  new Function("require", "module", "exports", code)(resolve, module, module.exports);
  return module.exports;
}

/** Compiles a template and returns its component. */
export const load = (source, options) => loadModule(source, options).default;

/** The component of the template `name` in the folder of a fixture's test. */
export function loadFixture(folder, name = "View.pug", options = {}) {
  const filename = path.join(folder, name);
  return load(fs.readFileSync(filename, "utf8"), { filename, ...options });
}

/** The error that compiling a template throws. */
export function errorOf(source, options) {
  try {
    compile(source, options);
  } catch (error) {
    return error;
  }
  throw new Error(`This compiled, but should not:\n${source}`);
}
