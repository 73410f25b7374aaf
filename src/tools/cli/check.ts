import os from "node:os";
import { EXTENSION_PATTERN } from "../../compiler/parse/extensions.js";
import { DECLARATION, rootsOf, runCheck, type Check, type Verdict } from "../check/index.js";
import { fail, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CompileOptions } from "../../compiler/options.js";
import { readInput, scanInputs } from "../../host/inputs.js";
import { count, paint, printDiagnostic, showPath } from "../../host/terminal.js";
import { isPugmError } from "../../host/errors.js";
import { EXIT } from "../../host/exit-status.js";

export interface CheckCall {
  inputs: string[];
  project?: string;
  watch: boolean;
  emit: boolean;
  json: boolean;
  options: CompileOptions;
}

/** Long enough to gather one save or one checkout. */
const GATHER_MS = 50;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const READ_BY_CHECK = new RegExp(`(${EXTENSION_PATTERN}|\\.json|\\.[cm]?[jt]sx?)$`, "i");

function printJson(diagnostics: readonly Diagnostic[]): void {
  const plain = diagnostics.map((diagnostic) => {
    const { severity, code, message, filename, line, column, endLine, endColumn, frame } =
      diagnostic;
    return {
      severity,
      code,
      message,
      filename: filename ? showPath(filename) : null,
      line,
      column,
      endLine,
      endColumn,
      frame,
    };
  });
  process.stdout.write(`${JSON.stringify(plain)}\n`);
}

/** Prints a verdict, and returns its exit status. */
function report({ diagnostics, templates }: Verdict, json: boolean): number {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  if (json) {
    printJson(diagnostics);
  } else {
    for (const diagnostic of diagnostics) printDiagnostic(diagnostic);
    const notes = [errors > 0 ? paint("red", count(errors, "error"), process.stdout) : "no errors"];
    if (warnings > 0) notes.push(paint("yellow", count(warnings, "warning"), process.stdout));
    process.stdout.write(`Checked ${count(templates, "template")}: ${notes.join(", ")}\n`);
  }
  return errors > 0 ? EXIT.faultyTemplate : EXIT.success;
}

/** Checks again after each change, until the signal comes. */
async function watch(check: Check, json: boolean): Promise<void> {
  const { Watcher } = await import("./watcher.js");
  const { signal } = check;
  let files = new Set<string>();
  let changed: boolean;
  let wake = (): void => {};
  signal.addEventListener("abort", () => wake());
  const watcher = new Watcher(rootsOf(check), os.devNull, (file) => {
    if (DECLARATION.test(file) || !(READ_BY_CHECK.test(file) || files.has(file))) return;
    changed = true;
    setTimeout(wake, GATHER_MS);
  });
  try {
    await watcher.ready;
    for (let isFirst = true; !signal.aborted; isFirst = false) {
      const since = Date.now();
      changed = false;
      try {
        const verdict = await runCheck(check);
        await watcher.follow((files = new Set(verdict.files)), since);
        report(verdict, json);
      } catch (error) {
        // A tsconfig may be broken for a moment, but a wrong call stays wrong.
        if (isFirst || !isPugmError(error)) throw error;
        printDiagnostic(error);
      }
      if (isFirst && !json) process.stdout.write("Watching for changes. Press Ctrl-C to stop.\n");
      while (!changed && !signal.aborted) await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    await watcher.close();
  }
}

export async function check(call: CheckCall): Promise<number> {
  const inputs = (call.inputs.length > 0 ? call.inputs : ["."]).map(readInput);
  for (const input of inputs) {
    const isEmpty = input.matches && !call.watch && scanInputs([input]).templates.length === 0;
    if (isEmpty) fail("no-match", undefined, { pattern: input.given });
  }
  // With a handler, a signal leaves time to stop TypeScript's process.
  const controller = new AbortController();
  const { signal } = controller;
  for (const name of SIGNALS) process.on(name, () => controller.abort(name));
  const task: Check = {
    inputs,
    project: call.project,
    emit: call.emit,
    options: call.options,
    signal,
  };
  try {
    if (!call.watch) return report(await runCheck(task), call.json);
    await watch(task, call.json);
  } catch (error) {
    if (!signal.aborted) throw error;
    if (!call.watch) return 128 + os.constants.signals[signal.reason as NodeJS.Signals];
  }
  return EXIT.success;
}
