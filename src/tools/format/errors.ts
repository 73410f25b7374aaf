// Syntax errors, in the form in which Prettier shows them with their place.
import { PugmError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Dialect } from "./context.js";

export function syntaxError({
  message,
  line,
  column,
  endLine,
  endColumn,
}: Diagnostic): SyntaxError {
  const loc = { start: { line, column }, end: { line: endLine, column: endColumn } };
  return Object.assign(new SyntaxError(`${message} (${line}:${column})`), { loc });
}

/** Throws the syntax error in a template's `-` lines. Only the compiler can tell where it is. */
export async function checkCode(text: string, { jade }: Dialect): Promise<void> {
  const { compile } = await import("../../index.js");
  try {
    compile(text, { syntax: jade ? "jade" : "pug", directives: false });
  } catch (error) {
    if (!(error instanceof PugmError)) throw error;
    const fault = error.errors.find(({ code }) => /^(?:invalid-expression|unclosed-)/.test(code));
    if (fault) throw new PugmError(fault);
  }
}
