import PluginError from "plugin-error";
import path from "node:path";
import { showPath } from "../src/host/terminal.js";
import { isPugmError } from "../src/host/errors.js";
import { formatDiagnostic } from "../src/diagnostics/diagnostic.js";

const PLUGIN = "pugm";

function messageOf(error: unknown): string {
  if (isPugmError(error)) return formatDiagnostic(error, showPath);
  return (error instanceof Error && error.message) || String(error);
}

/** One error whose message shows every fault, with the place of the first. */
export function pluginError(faults: { error: unknown; file: string }[]): PluginError {
  const { error, file } = faults[0]!;
  const message = [...new Set(faults.map((fault) => messageOf(fault.error)))].join("\n\n");
  // The message already shows the place, so Gulp need not list the properties.
  const wrapped = new PluginError(PLUGIN, message, { fileName: file, showProperties: false });
  Object.assign(wrapped, { cause: error, errors: faults.map((fault) => fault.error) });
  if (!isPugmError(error)) return wrapped;
  const { code, filename = file, line, column, frame, dependencies } = error;
  const span = { fileName: path.resolve(filename), lineNumber: line, columnNumber: column };
  return Object.assign(wrapped, span, { code, frame, dependencies });
}
