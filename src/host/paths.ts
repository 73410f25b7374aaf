import fs from "node:fs";
import path from "node:path";

/** What a path leads to, or `undefined` for a missing file, a broken link or a loop of links. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The entries of a folder; none if it is missing or closed to us. */
export function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** A path without links, as far as it exists. */
export function realPathOf(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    const folder = path.dirname(file);
    return folder === file ? file : path.join(realPathOf(folder), path.basename(file));
  }
}

/** A folder, then each folder above it. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (let at = path.resolve(folder); ; at = path.dirname(at)) {
    yield at;
    if (at === path.dirname(at)) return;
  }
}

export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** Whether a folder is a link to one above it, which would bring in the sources and their neighbours. */
export function leadsUp(folder: string): boolean {
  return isInside(realPathOf(folder), realPathOf(path.dirname(folder)));
}

/** The way from a folder to a file, with `/` on every system. */
export function relativeUrl(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, "/");
}
