import fs from "node:fs";
import path from "node:path";
import { fail } from "../../diagnostics/diagnostic.js";
import { reasonOf } from "../errors.js";

function holds(file: string, bytes: Buffer): boolean {
  const size = fs.statSync(file, { throwIfNoEntry: false })?.size;
  return size === bytes.length && fs.readFileSync(file).equals(bytes);
}

/** Node's own `recursive` option never returns where a file system refuses with ENOENT, as /proc does. */
function makeFolder(folder: string): void {
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  if (path.dirname(folder) !== folder) makeFolder(path.dirname(folder));
  try {
    fs.mkdirSync(folder);
  } catch (error) {
    // Another build may have made it meanwhile.
    if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw error;
  }
}

/** Makes the output folder, so that a bad one is one error and not one for each template. */
export function prepareFolder(folder: string): void {
  try {
    makeFolder(folder);
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    const isFile = (error as NodeJS.ErrnoException).code === "EEXIST";
    fail("cannot-write", folder, { reason: isFile ? "it is not a folder" : reasonOf(error) });
  }
}

/** Removes a file, and the folders below `top` that this leaves empty. */
export function removeOutput(file: string, top: string): void {
  try {
    fs.rmSync(file, { force: true });
    for (let at = path.dirname(file); at.length > top.length; at = path.dirname(at)) {
      fs.rmdirSync(at);
    }
  } catch {
    // The folder holds other files, or is no longer ours to change.
  }
}

/**
 * Writes a file whole or not at all, making its folder. A file that already holds the text is
 * left alone, so that other watchers stay quiet. Returns whether it wrote.
 */
export function writeAtomically(file: string, text: string): boolean {
  const bytes = Buffer.from(text);
  const folder = path.dirname(file);
  // Short, because the file's own name may already be as long as the system allows.
  const temporary = path.join(folder, `.pugm-${process.pid}.tmp`);
  try {
    if (holds(file, bytes)) return false;
    try {
      fs.writeFileSync(temporary, bytes);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
      makeFolder(folder);
      fs.writeFileSync(temporary, bytes);
    }
    fs.renameSync(temporary, file);
    return true;
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary, { force: true });
    fail("cannot-write", file, { reason: reasonOf(error) });
  }
}
