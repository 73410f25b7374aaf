// One check: compiles the templates into a mirror, runs `tsc` there, and maps its errors back.
import path from "node:path";
import { scanInputs, type Input } from "../../host/inputs.js";
import { diagnose, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CompileOptions } from "../../compiler/options.js";
import { emitDeclarations, isEmitted, staleDeclarations } from "./emit.js";
import { includesOf } from "./includes.js";
import { inScript, inTemplate } from "./locate.js";
import { Mirror } from "./mirror.js";
import { writeProject } from "./project.js";
import { compileInto, type Compiled } from "./templates.js";
import { findTsc, runTsc, type TscError } from "./tsc.js";
import { findTsconfig, type Tsconfig } from "./tsconfig.js";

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
  /** The includes, imported templates and configs that it read. */
  readonly files: string[];
}

export function projectOf({ project, inputs }: Check): { config?: Tsconfig; root: string } {
  const config = findTsconfig(project, inputs[0]!.root);
  return { config, root: config ? path.dirname(config.file) : process.cwd() };
}

export async function runCheck(check: Check): Promise<Verdict> {
  const { inputs, options, signal } = check;
  const { config, root } = projectOf(check);
  const tsc = findTsc([root, process.cwd(), inputs[0]!.root]);
  const found = scanInputs(inputs);
  const mirror = new Mirror();
  try {
    const compiled = new Map<string, Compiled>();
    const host = { cache: new Map(), resolveInclude: includesOf(config) };
    /** The templates, and those that they import. */
    const compileAll = (sources: string[]): Compiled[] => {
      const reached = new Set(sources);
      for (const source of reached) {
        if (!compiled.has(source))
          compiled.set(source, compileInto(mirror, source, { basedir: root, ...options }, host));
        for (const target of compiled.get(source)!.imports) reached.add(target);
      }
      return [...reached].map((source) => compiled.get(source)!);
    };
    const checked = compileAll(found.templates.flatMap((one) => (one.partial ? [] : one.path)));
    // A script may import any other template, and needs its types.
    const around = scanInputs([...inputs, { given: root, root }]).templates;
    compileAll(around.map((one) => one.path));

    const folders = inputs.flatMap((input) => (input.file ? [] : input.root));
    if (check.emit) emitDeclarations(checked, folders);
    const project = writeProject(
      mirror,
      root,
      config,
      checked.map(({ module }) => module),
    );
    const errors = checked.length > 0 ? await runTsc(tsc, project, signal) : [];
    const diagnostics = [
      ...found.faults,
      ...(checked.length > 0 ? [] : [diagnose("no-templates", inputs[0]!.root, { but: "" })]),
      ...staleDeclarations(checked),
      ...locateAll(errors, checked, mirror, config),
    ];
    const files = checked.flatMap(({ source, dependencies }) => [source, ...dependencies]);
    const templates = checked.filter((one) => one.result ?? one.diagnostics.length > 0).length;
    return {
      diagnostics: inOrder(diagnostics),
      templates,
      files: [...files, ...(config?.sources ?? [])],
    };
  } finally {
    mirror.remove();
  }
}

function locateAll(
  errors: TscError[],
  checked: Compiled[],
  mirror: Mirror,
  config: Tsconfig | undefined,
): Diagnostic[] {
  const byModule = new Map(checked.map(({ module }) => [module, [] as TscError[]]));
  const others: Diagnostic[] = [];
  for (const error of errors) {
    const { file } = error;
    if (file === undefined || !mirror.holds(file)) {
      if (file === undefined || !isEmitted(file)) others.push(inScript(error));
    } else if (file.endsWith(".json")) {
      // Our config inherits the faults of the user's.
      others.push({ ...inScript({ ...error, file: undefined }), filename: config?.file });
    } else {
      byModule.get(file)?.push(error);
    }
  }
  const own = checked.flatMap((one) => [
    ...one.diagnostics,
    ...inTemplate(one, byModule.get(one.module)!),
  ]);
  return [...own, ...others];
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
