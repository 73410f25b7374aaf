import fs from "node:fs";
import path from "node:path";
import { foldersUpFrom } from "../paths.js";

export const CONFIG_NAMES = ["pugm.config.js", "pugm.config.mjs", "pugm.config.cjs"];

/** The nearest config file, from `cwd` up to the folder of its package.json. */
export function findConfig(cwd: string): string | undefined {
  const folders = [...foldersUpFrom(cwd)];
  const top = folders.findIndex((folder) => fs.existsSync(path.join(folder, "package.json")));
  // A config is code, so one that lies above the project is never run.
  return folders
    .slice(0, Math.max(top, 0) + 1)
    .flatMap((folder) => CONFIG_NAMES.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
}
