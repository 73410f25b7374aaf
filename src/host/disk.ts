import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { FileTooLarge, type Host } from "../compiler/host.js";
import { MAX_SOURCE } from "../compiler/parse/limits.js";
import { codeOf } from "./errors.js";
import { entriesOf, realPathOf, statOf } from "./paths.js";

const REASONS: Record<string, string> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "its symbolic links go round in a cycle",
  ENAMETOOLONG: "its name is too long",
  ERR_INVALID_ARG_VALUE: "its name is not a valid path",
};

function readFile(file: string): Uint8Array | null {
  try {
    const stats = fs.statSync(file);
    if (stats.isDirectory()) throw new Error("it is a folder");
    // Reading a device or a pipe might never end.
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > MAX_SOURCE) throw new FileTooLarge(stats.size);
    return fs.readFileSync(file);
  } catch (error) {
    const code = codeOf(error);
    if (code === "ENOENT" || code === "ENOTDIR") return null;
    throw code in REASONS ? new Error(REASONS[code]) : error;
  }
}

/** A path that starts with `/` is the server's, and names no file here. */
function resolveAsset(request: string, from = "template"): string | null {
  const file = path.resolve(path.dirname(from), request);
  return !request.startsWith("/") && statOf(file)?.isFile() ? file : null;
}

/** Looks from the template's folder, then from the working folder, then beside pugm. */
function loadPackage(name: string, from = "template"): object | null {
  for (const start of [path.resolve(from), path.resolve("template"), import.meta.url]) {
    const require = createRequire(start);
    let file: string;
    try {
      file = require.resolve(name);
    } catch {
      continue;
    }
    return require(file);
  }
  return null;
}

/** The default host: files as they are saved, and paths and imports as they are written. */
export const disk: Host = {
  readFile,
  listFolder: (folder) => entriesOf(folder).map((entry) => entry.name),
  realPath: realPathOf,
  resolveInclude: () => undefined,
  resolveAsset,
  rewriteImport: () => undefined,
  loadPackage,
};
