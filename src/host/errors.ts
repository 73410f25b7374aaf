import { getSystemErrorMap } from "node:util";
import { diagnose, type Diagnostic, type PugmError } from "../diagnostics/diagnostic.js";

/** The bundled command has its own copy of the class, so `instanceof` would miss some. */
export function isPugmError(error: unknown): error is PugmError {
  return error instanceof Error && error.name === "PugmError" && "frame" in error;
}

/** Any failure as a diagnostic, so that one file never stops the others, or a watcher. */
export function faultOf(error: unknown, source: string): Diagnostic {
  if (isPugmError(error)) return error;
  const reason = error instanceof Error ? error.message : String(error);
  return diagnose("compiler-crashed", source, { reason });
}

/** Node's name for a failure, such as `ENOENT`, or `""` if it has none. */
export function codeOf(error: unknown): string {
  return typeof error === "object" && error && "code" in error ? String(error.code) : "";
}

/** The system's words for a failed file operation, such as "permission denied". */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
