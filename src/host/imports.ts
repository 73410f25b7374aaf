import fs from "node:fs";
import path from "node:path";
import { diagnose, type Diagnostic } from "../diagnostics/diagnostic.js";
import { toSourceFile } from "../compiler/parse/source.js";
import { realPathOf, relativeUrl, statOf } from "./paths.js";

/** The file that a relative import names, or `undefined` for a package. `from` holds the import. */
export function importTarget(specifier: string, from: string): string | undefined {
  if (!/^\.\.?(\/|$)/.test(specifier)) return undefined;
  const asWritten = path.resolve(path.dirname(from), specifier);
  if (statOf(asWritten)) return asWritten;
  // Node reads the imports of a linked file from where the link leads.
  const behindLink = path.resolve(path.dirname(realPathOf(from)), specifier);
  return statOf(behindLink) ? behindLink : asWritten;
}

/** What a module in `folder` writes to import `target`. */
export function specifierFor(folder: string, target: string): string {
  const relative = relativeUrl(folder, target);
  return /^\.\.(\/|$)/.test(relative) || path.isAbsolute(relative) ? relative : `./${relative}`;
}

export function missingImport(specifier: string, from: string): Diagnostic {
  const file = toSourceFile(statOf(from)?.isFile() ? fs.readFileSync(from) : "", from, () => {});
  const offset = file.text.indexOf(specifier);
  const where = offset < 0 ? from : { file, start: offset };
  return diagnose("imported-template-not-found", where, { path: specifier });
}
