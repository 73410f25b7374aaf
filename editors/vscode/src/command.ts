import { createRequire } from "node:module";
import path from "node:path";

/** The path of the `pugm` command that the first of these folders can import. */
export function findCommand(folders: readonly string[]): string {
  for (const folder of folders) {
    const require = createRequire(path.join(folder, "index.js"));
    try {
      // A release that is too old for the language server lacks this entry too.
      require.resolve("pugm/typescript-plugin");
      return path.join(require.resolve("pugm/package.json"), "../bin/pugm.js");
    } catch {
      continue;
    }
  }
  throw new Error(
    "pugm's extension is incomplete: it lacks its own copy of pugm. Install it again.",
  );
}
