import fs from "node:fs";
import { fail } from "../diagnostics/diagnostic.js";
import { checkSourceSize } from "../compiler/parse/limits.js";
import { whyUnreadable } from "../compiler/link/disk.js";

/** The bytes of a template. One that is too large is refused before it is read. */
export function readTemplate(file: string): Uint8Array {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) fail("unreadable-template", file, { reason: "it is not a regular file" });
    checkSourceSize(stats.size, file, "The template");
    return fs.readFileSync(file);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    return fail("unreadable-template", file, { reason: whyUnreadable(error) });
  }
}
