// Finds the place, in the user's own files, of an error that their code threw.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "@babel/parser";
import { placeAt, type Place, type SourceFile } from "../diagnostics/place.js";
import { toSourceFile } from "../parse/source.js";

const OWN_FOLDER = fileURLToPath(new URL("..", import.meta.url));
const FRAME = /^ +at (?:async )?(?:.*? \()??((?:file:|\/|\w:\\).*):(\d+):(\d+)\)?$/gm;

function sourceOf(file: string): SourceFile | undefined {
  try {
    return toSourceFile(fs.readFileSync(file), file, () => {});
  } catch {
    return undefined;
  }
}

/** The innermost frame that is neither pugm's nor a package's. */
export function placeInStack(thrown: unknown): Place | undefined {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  for (const [, name, line, column] of stack.matchAll(FRAME)) {
    const filename = name!.startsWith("file:") ? fileURLToPath(name!) : name!;
    if (filename.startsWith(OWN_FOLDER) || filename.split(path.sep).includes("node_modules"))
      continue;
    const file = sourceOf(filename);
    if (file) return placeAt(file, Number(line), Number(column));
  }
  return undefined;
}

/** Node keeps the place of an ES module's syntax error to itself, so the file is parsed again. */
export function placeOfSyntaxError(filename: string): Place | undefined {
  const file = sourceOf(filename);
  try {
    const plugins = filename.endsWith("ts") ? (["typescript"] as const) : [];
    if (file) parse(file.text, { sourceType: "unambiguous", plugins: [...plugins] });
    return undefined;
  } catch (error) {
    return { file: file!, offset: (error as { pos?: number }).pos ?? 0 };
  }
}

/** What was thrown, as a phrase. */
export function describe(thrown: unknown): string {
  const text = thrown instanceof Error ? thrown.message : String(thrown);
  return text.split("\n")[0]!.replace(/\.$/, "");
}

/** With nothing left to run, Node would end in silence while this promise is still pending. */
export function orStalled<Result>(promise: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stall = (): void => reject(new Error("it waits for a promise that never settles"));
    process.once("beforeExit", stall);
    promise.then(resolve, reject).finally(() => process.off("beforeExit", stall));
  });
}
