import fs from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { fail, type Where } from "../diagnostics/diagnostic.js";
import { placeAt, type Place, type SourceFile } from "../diagnostics/place.js";
import { toSourceFile } from "../parse/source.js";

function sourceOf(path: string): SourceFile {
  return toSourceFile(fs.readFileSync(path, "utf8"), path, () => {});
}

/** Where an option is written, or the whole file if it is computed. */
export function placeOfOption(path: string, name: string): Where {
  const file = sourceOf(path);
  const word = name.replace(/[^\w]/g, "\\$&");
  const offset = file.text.search(
    new RegExp(`(?<=(?:^|[{,.])\\s*["']?)${word}["']?\\s*[:,}(=]`, "m"),
  );
  return offset < 0 ? path : { file, offset };
}

function placeInStack(file: SourceFile, stack: string): Place | undefined {
  const names = [file.path!, pathToFileURL(file.path!).href];
  for (const line of stack.split("\n")) {
    const position = /:(\d+):(\d+)\)?$/.exec(line);
    if (position && names.some((name) => line.includes(name))) {
      return placeAt(file, Number(position[1]), Number(position[2]));
    }
  }
  return undefined;
}

/** Node keeps the place of an ES module's syntax error to itself, so the file is parsed again. */
function placeOfSyntaxError(file: SourceFile): Place | undefined {
  const babel = createRequire(import.meta.url)("@babel/parser") as typeof import("@babel/parser");
  try {
    babel.parse(file.text, { sourceType: "unambiguous" });
    return undefined;
  } catch (error) {
    return { file, offset: (error as { pos?: number }).pos ?? 0 };
  }
}

/** Turns what loading a config threw into a located error. */
export function failToLoad(path: string, thrown: unknown): never {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const reason = error.message.split("\n")[0]!.replace(/\.$/, "");
  if ((error as NodeJS.ErrnoException).code === "ERR_REQUIRE_ASYNC_MODULE") {
    fail("config-awaits", path);
  }
  let file: SourceFile;
  try {
    file = sourceOf(path);
  } catch {
    fail("config-failed", path, { reason });
  }
  const where = placeOfSyntaxError(file) ?? placeInStack(file, error.stack ?? "") ?? path;
  if (/^(Unexpected token 'export'|Cannot use import statement outside)/.test(reason)) {
    if (where === path) fail("config-format", where, { is: "an ES module", extension: ".mjs" });
  }
  if (/^(module|require|exports) is not defined in ES module scope/.test(reason)) {
    fail("config-format", where, { is: "CommonJS", extension: ".cjs" });
  }
  fail("config-failed", where, { reason });
}
