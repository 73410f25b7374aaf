// Compiles templates to TypeScript in the mirror.
import path from "node:path";
import { faultOf } from "../../host/errors.js";
import { ImportRewriter } from "../../host/imports.js";
import { statOf } from "../../host/paths.js";
import { isPugmError } from "../../host/errors.js";
import { compileFile } from "../../host/compile.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CompileOptions, CompileResult } from "../../compiler/options.js";
import type { PartialHost } from "../../compiler/host.js";
import type { Mirror } from "./mirror.js";

export interface Compiled {
  readonly source: string;
  /** Its TypeScript in the mirror. */
  readonly module: string;
  /** Absent if it has a fault. */
  result?: CompileResult;
  readonly diagnostics: Diagnostic[];
  readonly dependencies: string[];
  readonly imports: string[];
}

/** Stands for a template with a fault, so that its callers get no errors of their own. */
const FAULTY = `declare const component: any;
export default component;
export type Attrs = any;
`;

/** Where TypeScript looks for the types of `Card.pug`: `Card.d.pug.ts`. */
export const declarationPath = (template: string): string =>
  template.replace(/\.[^.]+$/, ".d$&.ts");

export function compileInto(
  mirror: Mirror,
  source: string,
  options: CompileOptions,
  host: PartialHost,
): Compiled {
  // No import can name it by accident, as `./Card.pug` could name `Card.pug.ts`.
  const stem = `${source}.checked`;
  const module = mirror.pathOf(`${stem}.ts`);
  const compiled: Compiled = { source, module, diagnostics: [], dependencies: [], imports: [] };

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
    const exists = statOf(source) !== undefined;
    if (exists)
      compiled.result = compileFile(source, {
        ...options,
        ...settings,
        host: { ...host, rewriteImport: imports.rewriteImport },
      });
    compiled.diagnostics.push(...(compiled.result?.warnings ?? []));
    compiled.dependencies.push(...(compiled.result?.dependencies ?? []));
  } catch (error) {
    compiled.diagnostics.push(faultOf(error, source));
    if (isPugmError(error)) compiled.dependencies.push(...error.dependencies);
  }
  compiled.imports.push(...imports.templates);
  compiled.diagnostics.push(...imports.missing("missing-template"));

  const from = JSON.stringify(`./${path.basename(stem)}.js`);
  const exports = `export * from ${from};\nexport { default } from ${from};\n`;
  mirror.write(declarationPath(source), exports);
  mirror.write(`${stem}.ts`, compiled.result?.code ?? FAULTY);
  return compiled;
}
