import fs from "node:fs";
import path from "node:path";
import type { Config } from "../config/define.js";
import { foldersUpFrom } from "../paths.js";
import { entriesOf, isInside, realPathOf, statOf } from "../paths.js";

/** How the modules of an output folder are named, so that Node loads them as what they are. */
export interface Format {
  readonly extension: string;
  /** The text of a package.json that the folder needs. */
  readonly manifest?: string;
}

type PackageType = "module" | "commonjs";

const manifestOf = (type: PackageType): string => `{ "type": "${type}" }\n`;

function readManifest(folder: string): string | undefined {
  const file = path.join(folder, "package.json");
  return statOf(file)?.isFile() ? fs.readFileSync(file, "utf8") : undefined;
}

function packageType(folder: string): unknown {
  for (const above of foldersUpFrom(folder)) {
    const text = readManifest(above);
    if (text === undefined) continue;
    try {
      return (JSON.parse(text.replace(/^\uFEFF/, "")) as { type?: unknown }).type;
    } catch {
      return undefined;
    }
  }
  return undefined;
}

/** Whether Node and webpack take a file for an ES module, whose imports must name their files in full. */
export function isStrictModule(file: string): boolean {
  return (
    file.endsWith(".mjs") || (file.endsWith(".js") && packageType(path.dirname(file)) === "module")
  );
}

function holdsOtherScripts(folder: string, stems: ReadonlySet<string>): boolean {
  return entriesOf(folder).some((entry) => {
    // Imported partials and _external are ours too, though not yet known.
    if (entry.name.startsWith("_")) return false;
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return holdsOtherScripts(file, stems);
    const stem = /^(.*?)(\.d)?\.[jt]s$/.exec(file)?.[1];
    return stem !== undefined && !stems.has(stem);
  });
}

/**
 * Modules end in .js. Where the project's "type" says the other format, the folder gets a
 * package.json of its own; and where that would change other files too, they end in .cjs or .mjs.
 * `stems` are the outputs' paths without an extension, and `roots` the source folders.
 */
export function chooseFormat(
  folder: string,
  { lang, module }: Config,
  stems: readonly string[],
  roots: readonly string[],
): Format {
  if (lang === "ts") return { extension: ".ts" };
  const type = module === "cjs" ? "commonjs" : "module";
  const other = module === "cjs" ? "module" : "commonjs";
  const own = readManifest(folder);
  // Naming the manifest again lets a watcher restore it after the folder is emptied.
  if (own === manifestOf(type)) return { extension: ".js", manifest: own };
  if (packageType(folder) !== other) return { extension: ".js" };
  const isOurs =
    !roots.some((root) => isInside(folder, realPathOf(root))) &&
    (own === undefined ? !holdsOtherScripts(folder, new Set(stems)) : own === manifestOf(other));
  if (isOurs) return { extension: ".js", manifest: manifestOf(type) };
  return { extension: module === "cjs" ? ".cjs" : ".mjs" };
}
