// Compiles templates to the TypeScript that is checked.
import path from "node:path";
import type { CheckResult } from "../../compiler/check.js";
import type { PartialHost } from "../../compiler/host.js";
import type { CompileOptions } from "../../compiler/options.js";
import { diagnosticsIn, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { checkTextOf } from "../../host/check.js";
import { faultOf, isPugmError } from "../../host/errors.js";
import { ImportRewriter } from "../../host/imports.js";
import { assetResolver } from "./assets.js";

export interface Compiled {
  readonly source: string;
  /** Absent if the template has a fault. */
  checked?: CheckResult;
  readonly diagnostics: Diagnostic[];
  readonly dependencies: string[];
}

/** Stands for a template with a fault, so that its callers get no errors of their own. */
export const FAULTY = `declare const component: any;
export default component;
export type Attrs = any;
`;

/** Where TypeScript looks for the types of `Card.pug`: `Card.d.pug.ts`. */
export const declarationPath = (template: string): string =>
  template.replace(/\.[^.]+$/, ".d$&.ts");

/** The text for checking stands where its template does. */
export const importsOf = (source: string): ImportRewriter =>
  new ImportRewriter({
    source,
    folder: path.dirname(source),
    lang: "ts",
    moduleOf: (file) => file,
  });

export const optionsForCheck = (
  options: CompileOptions,
  host: PartialHost,
  imports: ImportRewriter,
): CompileOptions => ({
  ...options,
  // A bundler links assets by default.
  assets: options.assets ?? true,
  host: {
    ...host,
    rewriteImport: imports.rewriteImport,
    resolveAsset: assetResolver(options.assets),
  },
});

export function compileForCheck(
  source: string,
  options: CompileOptions,
  host: PartialHost,
): Compiled {
  const compiled: Compiled = { source, diagnostics: [], dependencies: [] };

  const imports = importsOf(source);

  try {
    const checked = checkTextOf(source, optionsForCheck(options, host, imports));
    compiled.checked = checked;
    compiled.diagnostics.push(...checked.warnings);
    compiled.dependencies.push(...checked.dependencies);
  } catch (error) {
    compiled.diagnostics.push(...diagnosticsIn(faultOf(error, source)));
    if (isPugmError(error)) compiled.dependencies.push(...error.dependencies);
  }
  compiled.diagnostics.push(...imports.missing("missing-template"));
  compiled.dependencies.push(...imports.templates);
  return compiled;
}
