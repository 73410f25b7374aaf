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

const SYNTAX_ERRORS = /^(?:invalid-(?:expression|directive|css)|unclosed-brace)$/;

/** Throws a syntax error in `-` lines, directives or styles, which only a whole compile can find. */
export async function checkSyntax(text: string, { jade, directives }: Dialect): Promise<void> {
  const { compile } = await import("../../index.js");
  try {
    compile(text, { syntax: jade ? "jade" : "pug", directives });
  } catch (error) {
    if (!(error instanceof PugmError)) throw error;
    const fault = error.errors.find(({ code }) => SYNTAX_ERRORS.test(code));
    if (fault) throw new PugmError(fault);
  }
}
