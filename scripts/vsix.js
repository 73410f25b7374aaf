// Packs the VS Code extension as pugm-<version>.vsix. It holds a whole installed pugm, whose language
// server and TypeScript plugin serve a project that has none of its own.
import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { build } from "esbuild";

/** vsce has some two hundred dependencies, and nothing else needs it, so npx fetches it. */
const VSCE = "@vscode/vsce@3.9.2";

process.chdir(path.join(import.meta.dirname, ".."));
const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));
const { version } = readJson("package.json");
const stage = fs.mkdtempSync(path.join(os.tmpdir(), "pugm-vsix-"));
const run = (command, cwd) => execSync(command, { cwd, stdio: ["ignore", "inherit", "inherit"] });

try {
  fs.cpSync("editors/vscode/syntaxes", path.join(stage, "syntaxes"), { recursive: true });
  for (const file of ["editors/vscode/README.md", "LICENSE"]) {
    fs.copyFileSync(file, path.join(stage, path.basename(file)));
  }
  await build({
    entryPoints: ["editors/vscode/src/extension.ts"],
    outfile: path.join(stage, "extension.cjs"),
    bundle: true,
    platform: "node",
    external: ["vscode"],
  });
  const manifest = { ...readJson("editors/vscode/package.json"), version };
  fs.writeFileSync(path.join(stage, "package.json"), JSON.stringify(manifest, null, 2));
  fs.writeFileSync(path.join(stage, ".vscodeignore"), "*.tgz\n**/*.map\nnode_modules/pugm/docs\n");

  run(`npm pack --silent --pack-destination "${stage}"`);
  run(`npm install --no-audit --no-fund --ignore-scripts ./pugm-${version}.tgz`, stage);
  const out = path.resolve(`pugm-${version}.vsix`);
  run(`npx --yes ${VSCE} package --allow-missing-repository --out "${out}"`, stage);
} finally {
  fs.rmSync(stage, { recursive: true, force: true });
}
