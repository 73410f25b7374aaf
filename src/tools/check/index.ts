// One check: finds the projects of the templates, and has the user's TypeScript check each.
import path from "node:path";
import type { CompileOptions } from "../../compiler/options.js";
import { diagnose, fail, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { scanInputs, type Input } from "../../host/inputs.js";
import { statOf } from "../../host/paths.js";
import { isPugmError, reasonOf } from "../../host/errors.js";
import { emitDeclarations, staleDeclarations } from "./emit.js";
import { TemplateOverlay } from "./overlay.js";
import { isInstalled } from "./packages.js";
import { checkProject, type Findings } from "./program.js";
import { configFor, findProjects } from "./projects.js";
import { startEngine } from "./typescript/index.js";

// The language server shares these, so that an editor and the command agree.
export { optionsOfCheck } from "./config.js";
export { DECLARATION, isEmitted } from "./emit.js";
export { includesOf } from "./includes.js";
export { typeErrorsOf } from "./locate.js";
export { findPackage, isInstalled, pathsToOwnTypes } from "./packages.js";
export { findProjects, type Project } from "./projects.js";
export { compileForCheck, FAULTY, importsOf, optionsForCheck } from "./templates.js";
export { nearestConfig } from "./tsconfig.js";
export { classicEngine, errorsAmong } from "./typescript/classic.js";
export { inTemplateTerms } from "./wording.js";

export interface Check {
  readonly inputs: readonly Input[];
  /** A tsconfig, or its folder. */
  readonly project: string | undefined;
  readonly emit: boolean;
  readonly options: CompileOptions;
  readonly signal: AbortSignal;
}

export interface Verdict {
  readonly diagnostics: Diagnostic[];
  readonly templates: number;
  /** The templates, includes, scripts and configs that it read. */
  readonly files: string[];
}

/** The folders of the inputs' tsconfigs, then those of the inputs. */
export function rootsOf({ project, inputs }: Check): string[] {
  const folders = inputs.map(({ root }) => root);
  const configs = folders.map((folder) => configFor(folder, project));
  return [
    ...new Set([...configs.map((file) => (file ? path.dirname(file) : process.cwd())), ...folders]),
  ];
}

async function checkProjects(
  check: Check,
  templates: readonly string[],
  overlay: TemplateOverlay,
): Promise<Findings[]> {
  const { options, signal } = check;
  try {
    const folders = [
      ...rootsOf(check),
      process.cwd(),
      ...templates.map((one) => path.dirname(one)),
    ];
    const engine = await startEngine(folders, overlay);
    try {
      const session = { engine, overlay, options, signal, claimed: new Set(templates) };
      const findings: Findings[] = [];
      for (const project of await findProjects(engine, templates, check.project)) {
        findings.push(await checkProject(project, session));
      }
      return findings;
    } finally {
      await engine.close();
    }
  } catch (error) {
    if (isPugmError(error) || signal.aborted) throw error;
    fail("typescript-failed", undefined, { output: `${reasonOf(error).slice(0, 500)}.` });
  }
}

export async function runCheck(check: Check): Promise<Verdict> {
  const { inputs } = check;
  const found = scanInputs(inputs);
  const overlay = new TemplateOverlay();
  const sources = found.templates.flatMap((one) => (one.partial ? [] : one.path));
  const findings = await checkProjects(check, sources, overlay);
  const templates = findings.flatMap((one) => one.templates);

  const folders = inputs.flatMap((input) => (input.file ? [] : input.root));
  if (check.emit) emitDeclarations(templates, folders);
  const diagnostics = [
    ...found.faults,
    ...(sources.length > 0 ? [] : [diagnose("no-templates", inputs[0]?.root, { but: "" })]),
    ...staleDeclarations(templates),
    ...findings.flatMap((one) => one.diagnostics),
  ];
  return {
    diagnostics: inOrder(diagnostics),
    templates: templates.length,
    files: [
      ...templates.flatMap(({ source, dependencies }) => [source, ...dependencies]),
      ...[...overlay.diskReads].filter((file) => !isInstalled(file) && statOf(file)),
    ],
  };
}

/** A fault in a layout shows once, and not for each page. */
function inOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const identify = (one: Diagnostic): string =>
    `${one.filename}:${one.line}:${one.column} ${one.message}`;
  return [...new Map(diagnostics.map((one) => [identify(one), one])).values()].sort(
    (a, b) =>
      (a.filename ?? "").localeCompare(b.filename ?? "", "en") ||
      a.line - b.line ||
      a.column - b.column,
  );
}
