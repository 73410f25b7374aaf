// Checks one project: its scripts, its templates, and the templates that those import.
import path from "node:path";
import { diagnose, fail, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CompileOptions } from "../../compiler/options.js";
import { toSource } from "../../compiler/emit/check/mappings.js";
import { configOfCheck } from "./config.js";
import { includesOf } from "./includes.js";
import { inScript, typeErrorsOf } from "./locate.js";
import { modulePath, templateOf, type TemplateOverlay } from "./overlay.js";
import { isInstalled } from "./packages.js";
import type { Project } from "./projects.js";
import { compileForCheck, FAULTY, type Compiled } from "./templates.js";
import type { Engine, Stage, TypeScriptError } from "./typescript/engine.js";

export interface Session {
  readonly engine: Engine;
  readonly overlay: TemplateOverlay;
  readonly options: CompileOptions;
  readonly signal: AbortSignal;
  /** The templates that some project checks. Another project only takes their types. */
  readonly claimed: Set<string>;
}

export interface Findings {
  readonly templates: Compiled[];
  readonly diagnostics: Diagnostic[];
}

/** A file is outside `rootDir`, or missing from the list of a `composite` project. */
const OUTPUT_LAYOUT = new Set([6059, 6307]);
/** A file that the config extends is missing, or extends it in turn. */
const BROKEN_EXTENDS = new Set([5083, 6053, 18000]);

/** The errors of the tsconfig. Those of ours are inherited from the user's, and reported there. */
function inConfig(error: TypeScriptError, ours: string, { config }: Project): Diagnostic {
  const isOurs = error.file === undefined || error.file === ours;
  const text = error.text.replaceAll(`${ours.replaceAll(path.sep, "/")} -> `, "");
  const isOfConfig = !/The file is in the program because|\.[cm]?[jt]sx?'/.test(text);
  if (config && BROKEN_EXTENDS.has(error.number) && isOfConfig) {
    const base = /'(.*)'/.exec(text)?.[1];
    const reason = base ? `it extends ${base}, which does not exist` : "it extends itself";
    fail("invalid-tsconfig", config.file, { reason });
  }
  return inScript(isOurs ? { ...error, text, file: undefined } : error, config?.file);
}

export async function checkProject(project: Project, session: Session): Promise<Findings> {
  const { engine, overlay, signal, claimed } = session;
  const options = { basedir: project.root, ...session.options };
  const host = { cache: new Map(), resolveInclude: includesOf(project.config) };
  const known = new Map<string, Compiled>();
  const compiled = (template: string): Compiled => {
    const result = known.get(template) ?? compileForCheck(template, options, host);
    known.set(template, result);
    return result;
  };
  const config = configOfCheck(project);
  overlay.texts.set(config.file, config.text);
  overlay.codeOf = (template) => compiled(template).checked?.text ?? FAULTY;
  const program = await engine.createProgram(config.file);

  // Nothing is emitted for a template or for what only it imports, so these may stand anywhere.
  const isReal = ({ number, text }: TypeScriptError): boolean =>
    !OUTPUT_LAYOUT.has(number) ||
    project.scripts.includes(path.resolve(/'(.*?)'/.exec(text)?.[1] ?? ""));
  const errorsOf = async (files: readonly string[], stage: Stage): Promise<TypeScriptError[]> => {
    const errors: TypeScriptError[] = [];
    for (const file of files) {
      signal.throwIfAborted();
      errors.push(...(await program.errorsOf(file, stage)));
    }
    return errors.filter(isReal);
  };

  const general = (await program.generalErrors()).filter(isReal);
  const diagnostics = general.map((error) => inConfig(error, config.file, project));

  // As in `tsc`, a stage runs only if those before it found nothing.
  const scripts = program.files.filter((file) => !templateOf(file));
  let errors = await errorsOf(scripts, "syntax");
  if (errors.length === 0) errors = await errorsOf(scripts, "types");
  if (errors.length === 0 && project.config?.hasDeclarations) {
    errors = await errorsOf(
      project.scripts.filter((file) => scripts.includes(file)),
      "declarations",
    );
  }
  diagnostics.push(...errors.map((error) => inScript(error)));

  const imported = program.files.flatMap((file) => {
    const template = templateOf(file);
    return template && file === modulePath(template) && !claimed.has(template) ? template : [];
  });
  const templates: Compiled[] = [];
  for (const template of [...project.templates, ...imported]) {
    const one = compiled(template);
    // A package's template is its author's to check, unless a fault leaves its callers untyped.
    if (isInstalled(template) && one.checked && !claimed.has(template)) continue;
    claimed.add(template);
    templates.push(one);
    diagnostics.push(...one.diagnostics);
    if (!one.checked) continue;
    const module = modulePath(template);
    if (!program.files.includes(module)) throw new Error(`it did not read ${template}`);
    // The text has valid syntax unless pugm has a bug, which must not pass for a clean result.
    const [fault] = await errorsOf([module], "syntax");
    if (fault && !toSource(one.checked, fault)) {
      diagnostics.push(diagnose("compiler-crashed", template, { reason: fault.text }));
    }
    const found = [...(fault ? [fault] : []), ...(await errorsOf([module], "types"))];
    diagnostics.push(...typeErrorsOf(one.checked, found, one.diagnostics));
  }
  return { templates, diagnostics };
}
