import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { diagnose, fail, type Diagnostic } from "../diagnostics/diagnostic.js";
import { closest } from "../diagnostics/suggest.js";
import { entriesOf, leadsUp, statOf } from "./paths.js";
import { TEMPLATE_EXTENSION } from "../compiler/parse/extensions.js";
import { reasonOf } from "./errors.js";

/** A file, a folder or a glob from the command line. Its paths are absolute. */
export interface Input {
  readonly given: string;
  /** The folder whose layout the output mirrors. */
  readonly root: string;
  readonly file?: string;
  /** A glob's test of a path from `root`. */
  readonly matches?: (relative: string) => boolean;
}

export interface Template {
  /** Absolute. */
  readonly path: string;
  readonly root: string;
  /** Found in a folder, with `_` at the start of its name or of a folder on the way to it. */
  readonly partial: boolean;
}

export interface Found {
  templates: Template[];
  /** The folders that could not be read. */
  faults: Diagnostic[];
}

/** Hidden names cover editors' lock files, such as `.#Card.pug`. */
export function isSkipped(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

function failToFind(given: string): never {
  const folder = path.dirname(given);
  const names = entriesOf(folder).map((entry) => entry.name);
  const name = path.basename(given);
  const guess = closest(name, names) ?? closest(`${name}.pug`, names, 0);
  const hint =
    guess && guess !== name ? `Did you mean ${path.join(folder, guess)}?` : "Check the path.";
  fail("input-not-found", path.resolve(given), { hint });
}

/** A path that exists is never a glob, since `[id].pug` is a usual name for a route. */
export function readInput(given: string): Input {
  const absolute = path.resolve(given);
  const stats = statOf(absolute);
  if (stats?.isDirectory()) return { given, root: absolute };
  if (stats) return { given, root: path.dirname(absolute), file: absolute };
  const { isGlob, base, glob } = picomatch.scan(given.replaceAll(path.sep, "/"), {
    unescape: true,
  });
  if (!isGlob) failToFind(given);
  const test = picomatch(glob, { windows: path.sep === "\\" });
  return { given, root: path.resolve(base), matches: (relative) => test(relative) };
}

function walk({ root, matches }: Input, skip: string | undefined, found: Found): void {
  const above = new Set<string>();
  const visit = (folder: string, relative: string, partial: boolean): void => {
    let real: string;
    let entries: fs.Dirent[];
    try {
      real = fs.realpathSync.native(folder);
      if (above.has(real) || (real === skip && relative)) return;
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return;
      found.faults.push(diagnose("unreadable-folder", folder, { reason: reasonOf(error) }));
      return;
    }
    above.add(real);
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = entry;
      if (isSkipped(name)) continue;
      const file = path.join(folder, name);
      const isPartial = partial || name.startsWith("_");
      const kind = entry.isSymbolicLink() ? statOf(file) : entry;
      if (kind?.isDirectory()) {
        if (entry.isSymbolicLink() && leadsUp(file)) continue;
        visit(file, relative + name + path.sep, isPartial);
      } else if (kind?.isFile() !== false && TEMPLATE_EXTENSION.test(name)) {
        if (matches?.(relative + name) === false) continue;
        found.templates.push({ path: file, root, partial: isPartial });
      }
    }
    above.delete(real);
  };
  visit(root, "", false);
}

/** The templates that the inputs hold now, each once. `skip` is the real path of a folder. */
export function scanInputs(inputs: readonly Input[], skip?: string): Found {
  const found: Found = { templates: [], faults: [] };
  for (const input of inputs) {
    if (!input.file) walk(input, skip, found);
    else if (statOf(input.file)) {
      found.templates.push({ path: input.file, root: input.root, partial: false });
    }
  }
  const byPath = new Map<string, Template>();
  for (const template of found.templates) {
    if (byPath.get(template.path)?.partial !== false) byPath.set(template.path, template);
  }
  return { ...found, templates: [...byPath.values()] };
}
