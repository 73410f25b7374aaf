// The X.d.pug.ts files beside the templates, which give an editor the real attrs.
import fs from "node:fs";
import { globSync } from "tinyglobby";
import { EXTENSION_PATTERN } from "../../compiler/parse/extensions.js";
import { statOf } from "../../host/paths.js";
import { writeAtomically } from "../../host/output/write.js";
import { diagnose, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { declarationPath, type Compiled } from "./templates.js";

const HEADER = "// Written by `pugm check --emit`. Edit the template instead.\n";

export const DECLARATION = new RegExp(`\\.d(${EXTENSION_PATTERN})\\.ts$`, "i");

export const isEmitted = (file: string): boolean =>
  DECLARATION.test(file) && !!statOf(file) && fs.readFileSync(file, "utf8").startsWith(HEADER);

/** A file of the user's own is left as it is, and so is the last good one of a faulty template. */
export function emitDeclarations(templates: readonly Compiled[], folders: readonly string[]): void {
  for (const { source, checked } of templates) {
    const file = declarationPath(source);
    if (checked && (!statOf(file) || isEmitted(file))) writeAtomically(file, HEADER + checked.dts);
  }
  for (const cwd of folders) {
    for (const file of globSync("**/*.d.*.ts", {
      cwd,
      absolute: true,
      ignore: "**/node_modules/**",
    })) {
      if (isEmitted(file) && !statOf(file.replace(DECLARATION, "$1"))) fs.rmSync(file);
    }
  }
}

/** An old file shows the editor and plain `tsc` attrs that the template does not have. */
export function staleDeclarations(templates: readonly Compiled[]): Diagnostic[] {
  return templates.flatMap(({ source, checked }) => {
    const file = declarationPath(source);
    const isStale =
      checked && isEmitted(file) && fs.readFileSync(file, "utf8") !== HEADER + checked.dts;
    return isStale ? diagnose("stale-declarations", file) : [];
  });
}
