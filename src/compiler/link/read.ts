import path from "node:path";
import { fail, PugmError, type Where } from "../../diagnostics/diagnostic.js";
import { closest } from "../../diagnostics/suggest.js";
import { FileTooLarge, type Host } from "../host.js";
import { checkSourceSize } from "../parse/limits.js";

/** The bytes of a file, or `null` if there is none. `refuse` words any other failure. */
export function readBytes(
  host: Host,
  file: string,
  where: Where,
  refuse: (reason: string) => never,
): Buffer | null {
  const name = where === file ? "The template" : path.basename(file);
  let contents: string | Uint8Array | null;
  try {
    contents = host.readFile(path.resolve(file));
  } catch (error) {
    if (error instanceof PugmError) throw error;
    if (error instanceof FileTooLarge) checkSourceSize(error.size, where, name);
    return refuse(error instanceof Error ? error.message.replace(/\.$/, "") : String(error));
  }
  if (contents === null) return null;
  checkSourceSize(Buffer.byteLength(contents), where, name);
  // A copy, since the cache keeps the bytes and the host may reuse its buffer.
  return Buffer.from(contents);
}

/** The bytes of the template that a compile starts from. */
export function readTemplate(host: Host, file: string): Uint8Array {
  const refuse = (reason: string): never => fail("unreadable-template", file, { reason });
  return readBytes(host, file, file, refuse) ?? refuse("there is no such file");
}

/** What to do about a missing include, going by the names in its folder. */
export function hintForMissing(host: Host, file: string): string {
  const { dir, base, name } = path.parse(file);
  if (/["']/.test(base)) return "Write the path without quotes.";
  const names = host.listFolder(dir);
  const near = names.find((other) => path.parse(other).name === name) ?? closest(base, names);
  return near && near !== base
    ? `Did you mean \`${near}\`?`
    : "A path starts from the file that names it, or with a `/`, from `basedir`.";
}
