// Builds dist/. With --no-types it skips the declarations, which take most of the time.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import { globSync } from "tinyglobby";
import { bundleCommand } from "./bundle-command.js";
import { copyTypeScript } from "./copy-typescript.js";
import { copyRuntime } from "./runtime-copies.js";

process.chdir(path.join(import.meta.dirname, ".."));
fs.rmSync("dist", { recursive: true, force: true });

await build({
  entryPoints: globSync("{src,vite-plugin,gulp-plugin}/**/*.ts", { ignore: "**/*.d.ts" }),
  outbase: ".",
  outdir: "dist",
  format: "esm",
  target: "es2022",
});
await copyRuntime();
await bundleCommand();
copyTypeScript();

if (!process.argv.includes("--no-types")) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--noCheck"], { stdio: "inherit" });
}
