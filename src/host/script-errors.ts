// For errors from the user's own scripts: configs, data modules and what templates import.
import fs from "node:fs";
import { parse } from "@babel/parser";
import type { Position, SourceFile } from "../diagnostics/span.js";
import { toSourceFile } from "../compiler/parse/source.js";

export function sourceOf(file: string): SourceFile | undefined {
  try {
    return toSourceFile(fs.readFileSync(file), file, () => {});
  } catch {
    return undefined;
  }
}

/** Node keeps the place of an ES module's syntax error to itself, so the file is parsed again. */
export function spanOfSyntaxError(filename: string): Position | undefined {
  const file = sourceOf(filename);
  try {
    const plugins = filename.endsWith("ts") ? (["typescript"] as const) : [];
    if (file) parse(file.text, { sourceType: "unambiguous", plugins: [...plugins] });
    return undefined;
  } catch (error) {
    return { file: file!, start: (error as { pos?: number }).pos ?? 0 };
  }
}

/** What was thrown, as a phrase. */
export function describe(thrown: unknown): string {
  const text = thrown instanceof Error ? thrown.message : String(thrown);
  return text.split("\n")[0]!.replace(/\.$/, "");
}

/** The extension that a script needs, if it failed for being read as the other kind of module. */
export function wantedExtension(reason: string): ".mjs" | ".cjs" | undefined {
  if (/^(Unexpected token 'export'|Cannot use import statement outside)/.test(reason))
    return ".mjs";
  return /^(module|require|exports) is not defined in ES module/.test(reason) ? ".cjs" : undefined;
}
