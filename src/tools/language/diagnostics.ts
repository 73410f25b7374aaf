// A template's diagnostics, made by the same steps as in `pugm check`, from the unsaved text.
import { DiagnosticSeverity, type Diagnostic as Shown } from "vscode-languageserver";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { compileForCheck, errorsAmong, typeErrorsOf } from "../check/index.js";
import type { File } from "./files.js";
import type { Project } from "./project.js";
import { parsed } from "./syntax.js";
import { ts } from "./typescript.js";

export interface Checked {
  /** Those of the template, and of all that it includes. */
  readonly diagnostics: Diagnostic[];
  /** If it does not, TypeScript was not asked. */
  readonly compiles: boolean;
}

export function checkHost(project: Project, host: string): Checked {
  const { files, setup, cache, service } = project;
  const readFile = (file: string): string | undefined => files.get(file)?.text;
  const { checked, diagnostics } = compileForCheck(host, setup.options, {
    ...setup.options.host,
    cache,
    readFile,
  });
  const draft = project.draftOf(host)?.checked;
  if (!checked || !draft) return { diagnostics, compiles: false };
  const [fault] = errorsAmong(ts, service.getSyntacticDiagnostics(host));
  const errors = [
    ...(fault ? [fault] : []),
    ...errorsAmong(ts, service.getSemanticDiagnostics(host)),
  ];
  return {
    diagnostics: [...diagnostics, ...typeErrorsOf(draft, errors, diagnostics)],
    compiles: true,
  };
}

/** An error in another file is shown at the line that includes it, or else at the top. */
function placedIn(file: string, diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.filename === file) return diagnostic;
  const { line = 1, column = 1 } =
    diagnostic.includedFrom.find(({ filename }) => filename === file) ?? {};
  const message = `${diagnostic.filename}:${diagnostic.line}: ${diagnostic.message}`;
  return { ...diagnostic, message, filename: file, line, column, endLine: line, endColumn: column };
}

/** Yields a file's diagnostics host by host, so that a caller can stop early for a much-used layout. */
export function* diagnosticsOf(project: Project, file: File): Generator<Diagnostic[]> {
  const { path } = file;
  yield project.faults.map((fault) => placedIn(path, fault));
  const hosts = project.hostsOf(path);
  // A partial's names mean nothing until something includes it.
  if (hosts.length === 0) yield [...parsed(file).report.errors, ...parsed(file).report.warnings];
  // The type check cannot be interrupted, so the steps before it give a keystroke time to call it off.
  project.draftOf(path);
  yield [];
  project.service.getProgram();
  yield [];
  for (const host of hosts) {
    const { diagnostics, compiles } = checkHost(project, host);
    // A fault in an include stops this file's type check, which should not look like a clean result.
    const isShown = ({ filename, severity }: Diagnostic): boolean =>
      filename === path || (host === path && !compiles && severity === "error");
    yield diagnostics.filter(isShown).map((one) => placedIn(path, one));
  }
}

export function shown(diagnostics: readonly Diagnostic[]): Shown[] {
  const byPlace = new Map(
    diagnostics.map((one) => [`${one.line}:${one.column} ${one.message}`, one]),
  );
  return Array.from(
    byPlace.values(),
    ({ line, column, endLine, endColumn, severity, code, message }) => ({
      range: {
        start: { line: line - 1, character: column - 1 },
        end: { line: endLine - 1, character: endColumn - 1 },
      },
      severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      source: "pugm",
      code,
      message,
    }),
  );
}
