import fs from "node:fs";
import path from "node:path";
import { fail } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../diagnostics/span.js";
import { closest } from "../../diagnostics/suggest.js";
import { checkSourceSize } from "../parse/limits.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "its symbolic links go round in a cycle",
  ENAMETOOLONG: "its name is too long",
  ERR_INVALID_ARG_VALUE: "its name is not a valid path",
};

export function whyUnreadable(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** The result of a call to the file system, or nothing where there is no such file. */
function orMissing<Result>(file: string, span: Span, act: () => Result): Result | undefined {
  try {
    return act();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    return fail("include-unreadable", span, { path: file, reason: whyUnreadable(error) });
  }
}

export function readBytes(file: string, span: Span): Buffer | undefined {
  const stats = orMissing(file, span, () => fs.statSync(file));
  if (!stats) return undefined;
  // Reading a device or a pipe might never end.
  if (!stats.isFile()) {
    const reason = stats.isDirectory() ? "it is a folder" : "it is not a regular file";
    fail("include-unreadable", span, { path: file, reason });
  }
  checkSourceSize(stats.size, span, path.basename(file));
  return orMissing(file, span, () => fs.readFileSync(file));
}

/** Only the folder is resolved: a linked file's own includes start from where the link is. */
export const identityOf = (file: string): string =>
  path.join(fs.realpathSync.native(path.dirname(file)), path.basename(file));

/** After the paths from a linked template, those from the file that it leads to, where Node starts. */
export function* withLinkTarget(files: string[], from: string | undefined): Generator<string> {
  yield* files;
  if (!from || !fs.existsSync(from) || !fs.lstatSync(from).isSymbolicLink()) return;
  const [near, far] = [path.resolve(path.dirname(from)), path.dirname(fs.realpathSync(from))];
  for (const file of files) yield path.resolve(far, path.relative(near, file));
}

/** What to do about a missing file, going by its neighbours. */
export function hintFor(file: string): string {
  const general = "A path starts from the file that names it, or with a `/`, from `basedir`.";
  if (/["']/.test(path.basename(file))) return "Write the path without quotes.";
  let names: string[];
  try {
    names = fs.readdirSync(path.dirname(file));
  } catch {
    return general;
  }
  const { base, name } = path.parse(file);
  const near = names.find((other) => path.parse(other).name === name) ?? closest(base, names);
  return near && near !== base ? `Did you mean \`${near}\`?` : general;
}
