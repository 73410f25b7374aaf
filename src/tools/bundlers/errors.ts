import { showPath } from "../../host/terminal.js";
import { diagnosticsIn, formatDiagnostic, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { slashed } from "./filter.js";

/** A fault in the form that Rollup and Vite print, and that Vite's overlay shows. */
export function rollupErrorOf(diagnostic: Diagnostic, template: string): Error {
  const { code, message, filename = template, line, column, frame, includedFrom } = diagnostic;
  const trail = includedFrom.map(
    (at) => `\n  included from ${showPath(at.filename ?? template)}:${at.line}:${at.column}`,
  );
  // They take one error for a module, so the others follow in its message.
  const others = diagnosticsIn(diagnostic)
    .slice(1)
    .map((other) => `\n\n${formatDiagnostic(other, showPath)}`);
  const error = new Error(`${message} [${code}]${[...trail, ...others].join("")}`);
  // The plugin's own stack would tell a user nothing.
  error.stack = "";
  const file = slashed(filename);
  return Object.assign(error, { id: file, frame, loc: { file, line, column: column - 1 } });
}
