import fs from "node:fs";
import { diagnose } from "../../diagnostics/diagnostic.js";
import { codeOf, reasonOf } from "../../host/errors.js";
import { EXIT } from "../../host/exit-status.js";
import { printDiagnostic } from "../../host/terminal.js";

/** Turns a failure to write to stdout into one message and a failing status. */
export function guardStdout(): void {
  let hasFailed = false;
  process.stdout.on("error", (error) => {
    // The reader of a pipe, such as `head`, may leave early.
    if (hasFailed || codeOf(error) === "EPIPE") return;
    hasFailed = true;
    process.once("exit", () => (process.exitCode = EXIT.wrongCall));
    printDiagnostic(diagnose("cannot-write", "stdout", { reason: reasonOf(error) }));
  });
}

/** Prints a command's result, and waits until it is out. */
export async function printResult(text: string): Promise<void> {
  const { stdout } = process;
  if (!fs.fstatSync(stdout.fd).isFile()) {
    await new Promise((resolve) => stdout.write(text, resolve));
    return;
  }
  try {
    // Where a file takes only part of the text, `stdout.write` drops the rest without a word.
    fs.writeFileSync(stdout.fd, text);
  } catch (error) {
    stdout.emit("error", error);
  }
}
