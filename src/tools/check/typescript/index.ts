// Finds and loads the project's own TypeScript.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { fail } from "../../../diagnostics/diagnostic.js";
import { realPathOf } from "../../../host/paths.js";
import { findPackage } from "../packages.js";
import { classicEngine } from "./classic.js";
import type { Engine, Overlay } from "./engine.js";
import { nativeEngine } from "./native.js";

interface Manifest {
  version: string;
  exports?: Record<string, unknown>;
}

/** Uses the TypeScript that the first of `folders` can reach. */
export async function startEngine(folders: readonly string[], overlay: Overlay): Promise<Engine> {
  const home = folders.map((folder) => findPackage("typescript", folder)).find(Boolean);
  if (!home) fail("typescript-missing", undefined, { found: "none is installed" });
  const manifest = path.join(realPathOf(home), "package.json");
  const { version, exports = {} }: Manifest = JSON.parse(fs.readFileSync(manifest, "utf8"));
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major < 5 || (major === 5 && minor < 5)) {
    fail("typescript-missing", undefined, { found: `needs 5.5 or later, not ${version}` });
  }
  const require = createRequire(manifest);
  if (major < 7) return classicEngine(require("./"), overlay);

  const prefix = "./async" in exports ? "typescript" : "typescript/unstable";
  const urlOf = (entry: string): string =>
    pathToFileURL(require.resolve(`${prefix}/${entry}`)).href;
  const [api, files] = [await import(urlOf("async")), await import(urlOf("fs"))];
  return nativeEngine({ ...api, ...files }, overlay);
}
