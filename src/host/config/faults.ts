import { pathToFileURL } from "node:url";
import { fail, type Where } from "../../diagnostics/diagnostic.js";
import { spanAt, type Span, type SourceFile } from "../../diagnostics/span.js";
import { describe, spanOfSyntaxError, sourceOf, wantedExtension } from "../script-errors.js";

/** Where an option is written, or the whole file if it is computed. */
export function placeOfOption(path: string, name: string): Where {
  const file = sourceOf(path);
  if (!file) return path;
  const word = name.replace(/[^\w]/g, "\\$&");
  const offset = file.text.search(
    new RegExp(`(?<=(?:^|[{,.])\\s*["']?)${word}["']?\\s*[:,}(=]`, "m"),
  );
  return offset < 0 ? path : { file, start: offset };
}

function placeInStack(file: SourceFile, stack: string): Span | undefined {
  const names = [file.path!, pathToFileURL(file.path!).href];
  for (const line of stack.split("\n")) {
    const position = /:(\d+):(\d+)\)?$/.exec(line);
    if (position && names.some((name) => line.includes(name))) {
      return spanAt(file, Number(position[1]), Number(position[2]));
    }
  }
  return undefined;
}

/** Turns what loading a config threw into a located error. */
export function failToLoad(path: string, thrown: unknown): never {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const reason = describe(error);
  if ((error as NodeJS.ErrnoException).code === "ERR_REQUIRE_ASYNC_MODULE") {
    fail("config-awaits", path);
  }
  const file = sourceOf(path) ?? fail("config-failed", path, { reason });
  const where = spanOfSyntaxError(path) ?? placeInStack(file, error.stack ?? "") ?? path;
  const extension = wantedExtension(reason);
  if (extension === ".cjs") fail("config-format", where, { is: "CommonJS", extension });
  if (extension && where === path) fail("config-format", where, { is: "an ES module", extension });
  fail("config-failed", where, { reason });
}
