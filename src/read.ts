import fs from "node:fs";
import { fail } from "./diagnostics/diagnostic.js";
import { checkSourceSize } from "./parse/limits.js";

const REASONS: Record<string, string | undefined> = {
  ENOENT: "there is no such file",
  EACCES: "permission is denied",
  ELOOP: "its links form a loop",
};

/** The bytes of a template. One that is too large is refused before it is read. */
export function readTemplate(file: string): Uint8Array {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) fail("unreadable-template", file, { reason: "it is not a regular file" });
    checkSourceSize(stats.size, file, "The template");
    return fs.readFileSync(file);
  } catch (error) {
    const { syscall, code = "", message } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    return fail("unreadable-template", file, { reason: REASONS[code] ?? message });
  }
}
