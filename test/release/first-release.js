// The first release's compiler and runtime, built from git's history the first time they are needed.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import m from "mithril";
import { project, write } from "../support/folder.js";

export const COMMIT = "eba19cb";

// Below node_modules, the old code finds today's packages.
const cache = path.join(project, "node_modules/.cache", `pugm-${COMMIT}`);

/** False in a shallow clone, or a copy without git. */
export const isAvailable = () =>
  fs.existsSync(cache) ||
  spawnSync("git", ["cat-file", "-e", COMMIT], { cwd: project }).status === 0;

function build() {
  fs.mkdirSync(path.dirname(cache), { recursive: true });
  const cwd = fs.mkdtempSync(`${cache}-`);
  execFileSync("git", ["archive", "-o", path.join(cwd, "src.tar"), COMMIT, "src"], {
    cwd: project,
  });
  execFileSync("tar", ["-xf", "src.tar"], { cwd });
  write(cwd, {
    "runtime.ts": `export * as internal from "./src/runtime/internal.js";
      export * as runtime from "./src/runtime/index.js";`,
  });
  // The command, since esbuild's API refuses to load beside jsdom.
  const esbuild = path.join(project, "node_modules/.bin/esbuild");
  const flags = ["--bundle", "--packages=external", "--platform=node", "--log-level=error"];
  execFileSync(esbuild, ["src/index.ts", "--outfile=compiler.mjs", "--format=esm", ...flags], {
    cwd,
  });
  execFileSync(esbuild, ["runtime.ts", "--outfile=runtime.cjs", "--format=cjs", ...flags], { cwd });
  // It takes its name last, so that a build that was cut short is never used.
  fs.renameSync(cwd, cache);
}

/** `compiler` is its `compile`, and `freshRuntime()` gives its helpers, as `modules` for `load`. */
export function firstRelease() {
  if (!fs.existsSync(cache)) build();
  const { compile } = createRequire(import.meta.url)(path.join(cache, "compiler.mjs"));
  const code = fs.readFileSync(path.join(cache, "runtime.cjs"), "utf8");
  const define = new Function("require", "module", code);
  // After a draw that throws, that runtime draws no optimised loop again.
  function freshRuntime() {
    const module = {};
    define(() => m, module);
    return { "pugm/internal": module.exports.internal, "pugm/runtime": module.exports.runtime };
  }
  return { compiler: compile, freshRuntime };
}
