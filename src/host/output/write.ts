import fs from "node:fs";
import path from "node:path";
import { diagnose, fail, PugmError } from "../../diagnostics/diagnostic.js";
import { codeOf, reasonOf } from "../errors.js";
import { isIntactOutput } from "./ownership.js";

function failToWrite(file: string, cause: unknown): never {
  const error = new PugmError(diagnose("cannot-write", file, { reason: reasonOf(cause) }));
  throw Object.assign(error, { cause });
}

/** Whether a write failed for a reason that would fail every other write too. */
export function isDiskFull(error: object | undefined): boolean {
  return error instanceof Error && ["ENOSPC", "EDQUOT"].includes(codeOf(error.cause));
}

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
    const isFile = codeOf(error) === "EEXIST";
    fail("cannot-write", folder, { reason: isFile ? "it is not a folder" : reasonOf(error) });
  }
}

/** Removes a file if it is still what pugm wrote, and the folders below `top` that this empties. */
export function removeOutput(file: string, top: string): void {
  if (fs.existsSync(file) && !isIntactOutput(file)) return;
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
      if (codeOf(error) !== "ENOENT") throw error;
      makeFolder(folder);
      fs.writeFileSync(temporary, bytes);
    }
    fs.renameSync(temporary, file);
    return true;
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary, { force: true });
    failToWrite(file, error);
  }
}

/** Copies a file to `NAME.backup`, or to `NAME.backup-2` and so on if that is taken. */
function backUp(file: string): string {
  for (let number = 1; ; number++) {
    const backup = `${file}.backup${number > 1 ? `-${number}` : ""}`;
    try {
      fs.copyFileSync(file, backup, fs.constants.COPYFILE_EXCL);
      return backup;
    } catch (error) {
      if (codeOf(error) !== "EEXIST") failToWrite(backup, error);
    }
  }
}

/** Replaces a file that pugm did not write, and returns the path where its text is kept. */
export function replaceWithBackup(file: string, text: string): string {
  const backup = backUp(file);
  try {
    writeAtomically(file, text);
  } catch (error) {
    // The file is untouched, and each further attempt would add a copy.
    fs.rmSync(backup, { force: true });
    throw error;
  }
  return backup;
}
