// Finds the place, in the user's own files, of an error that their code threw.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { spanAt, type Span } from "../../diagnostics/span.js";
import { sourceOf } from "../../host/script-errors.js";

const OWN_FOLDER = fileURLToPath(new URL("../../..", import.meta.url));
const FRAME = /^ +at (?:async )?(?:.*? \()??((?:file:|\/|\w:\\).*):(\d+):(\d+)\)?$/gm;

/** The innermost frame that is neither pugm's nor a package's. */
export function placeInStack(thrown: unknown): Span | undefined {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  for (const [, name, line, column] of stack.matchAll(FRAME)) {
    const filename = name!.startsWith("file:") ? fileURLToPath(name!) : name!;
    if (filename.startsWith(OWN_FOLDER) || filename.split(path.sep).includes("node_modules"))
      continue;
    const file = sourceOf(filename);
    if (file) return spanAt(file, Number(line), Number(column));
  }
  return undefined;
}

/** With nothing left to run, Node would end in silence while this promise is still pending. */
export function orStalled<Result>(promise: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stall = (): void => reject(new Error("it waits for a promise that never settles"));
    process.once("beforeExit", stall);
    promise.then(resolve, reject).finally(() => process.off("beforeExit", stall));
  });
}
