import fs from "node:fs";
import path from "node:path";
import { fail } from "../diagnostics/diagnostic.js";
import { reasonOf } from "./print.js";

function holds(file: string, bytes: Buffer): boolean {
  const size = fs.statSync(file, { throwIfNoEntry: false })?.size;
  return size === bytes.length && fs.readFileSync(file).equals(bytes);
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
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(temporary, bytes);
    }
    fs.renameSync(temporary, file);
    return true;
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary, { force: true });
    fail("cannot-write", file, { reason: reasonOf(error) });
  }
}
