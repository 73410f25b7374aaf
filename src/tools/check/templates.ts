// Compiles templates to the TypeScript that is checked.
import path from "node:path";
import type { PartialHost } from "../../compiler/host.js";
import type { CompileOptions, CompileResult } from "../../compiler/options.js";
import { diagnosticsIn, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { compileFile } from "../../host/compile.js";
import { faultOf, isPugmError } from "../../host/errors.js";
import { ImportRewriter } from "../../host/imports.js";

export interface Compiled {
  readonly source: string;
  /** Its TypeScript. */
  code: string;
  /** Absent if it has a fault. */
  result?: CompileResult;
  readonly diagnostics: Diagnostic[];
  readonly dependencies: string[];
}

/** Stands for a template with a fault, so that its callers get no errors of their own. */
const FAULTY = `declare const component: any;
export default component;
export type Attrs = any;
`;

/** Where TypeScript looks for the types of `Card.pug`: `Card.d.pug.ts`. */
export const declarationPath = (template: string): string =>
  template.replace(/\.[^.]+$/, ".d$&.ts");

export function compileForCheck(
  source: string,
  options: CompileOptions,
  host: PartialHost,
): Compiled {
  const compiled: Compiled = { source, code: FAULTY, diagnostics: [], dependencies: [] };

  const folder = path.dirname(source);
  const imports = new ImportRewriter({ source, folder, lang: "ts", moduleOf: (file) => file });

  try {
    const settings = {
      lang: "ts",
      module: "esm",
      sourceMap: true,
      optimize: false,
      dev: false,
    } as const;
    const result = compileFile(source, {
      ...options,
      ...settings,
      host: { ...host, rewriteImport: imports.rewriteImport },
    });
    compiled.result = result;
    compiled.code = result.code;
    compiled.diagnostics.push(...result.warnings);
    compiled.dependencies.push(...result.dependencies);
  } catch (error) {
    compiled.diagnostics.push(...diagnosticsIn(faultOf(error, source)));
    if (isPugmError(error)) compiled.dependencies.push(...error.dependencies);
  }
  compiled.diagnostics.push(...imports.missing("missing-template"));
  compiled.dependencies.push(...imports.templates);
  return compiled;
}
