// Turns a template's sheet into scoped CSS, for the bundlers that have no pipeline to put it through.
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type * as Sass from "sass";
import { scopeSheet, type Sheet } from "../../compiler/emit/styles/bundled.js";
import { diagnose, PugmError, type Diagnostic, type Where } from "../../diagnostics/diagnostic.js";
import { spanAt } from "../../diagnostics/span.js";
import { disk } from "../../host/disk.js";
import { foldersUpFrom } from "../../host/paths.js";
import { sourceOf } from "../../host/script-errors.js";
import type { Outcome } from "./templates.js";

/** A sheet that a plugin has been given, whose file is always known. */
export type PlacedSheet = Sheet & { readonly file: string };

export interface Rendered {
  readonly code: string;
  readonly warnings: Diagnostic[];
}

/** The languages that PostCSS reads as they are. */
export const isPlainCss = (lang: string): boolean => /^(css|pcss|postcss)$/.test(lang);

export function placeIn(file: string, line: number, column: number): Where {
  const source = sourceOf(file);
  return source ? spanAt(source, line, column) : file;
}

function failure(diagnostic: Diagnostic, dependencies: string[] = []): Outcome<never> {
  return { error: new PugmError(diagnostic), dependencies };
}

const startOf = ({ file, text }: PlacedSheet): Where =>
  placeIn(file, text.slice(0, text.search(/\S/)).split("\n").length, 1);

/** Scopes CSS. If a preprocessor wrote it, a fault's line is not the template's, and is not given. */
export function scoped(css: string, sheet: PlacedSheet): Outcome<Rendered> {
  try {
    return { result: { code: scopeSheet(css, sheet).css, warnings: [] }, dependencies: [] };
  } catch (error) {
    if (!(error instanceof Error && "reason" in error)) throw error;
    return failure(diagnose("invalid-css", startOf(sheet), { reason: String(error.reason) }));
  }
}

function fileOfSpan({ url }: Sass.SourceSpan, sheet: PlacedSheet): string {
  return url?.protocol === "file:" ? fileURLToPath(url) : sheet.file;
}

const placeOfSpan = (span: Sass.SourceSpan, sheet: PlacedSheet): Where =>
  placeIn(fileOfSpan(span, sheet), span.start.line + 1, span.start.column + 1);

function withSass(sass: typeof Sass, sheet: PlacedSheet): Outcome<Rendered> {
  const warnings: Diagnostic[] = [];
  const warn = (reason: string, { span }: { span?: Sass.SourceSpan }): void => {
    const where = span ? placeOfSpan(span, sheet) : startOf(sheet);
    warnings.push(diagnose("sass-warning", where, { reason }));
  };
  const packages = [...foldersUpFrom(sheet.file)].map((up) => path.join(up, "node_modules"));
  let compiled: Sass.CompileResult;
  try {
    compiled = sass.compileString(sheet.text, {
      url: pathToFileURL(sheet.file),
      syntax: sheet.lang === "sass" ? "indented" : "scss",
      loadPaths: packages,
      charset: false,
      logger: { warn },
    });
  } catch (error) {
    if (!(error instanceof sass.Exception)) throw error;
    const reason = error.sassMessage.replace(/\.$/, "");
    const fault = diagnose("invalid-sass", placeOfSpan(error.span, sheet), { reason });
    return failure(fault, [fileOfSpan(error.span, sheet)]);
  }
  const files = compiled.loadedUrls.filter(({ protocol }) => protocol === "file:");
  const dependencies = files.map((url) => fileURLToPath(url));
  const { result, error } = scoped(compiled.css, sheet);
  return error ? { error, dependencies } : { result: { ...result, warnings }, dependencies };
}

const isSass = (loaded: object | null): loaded is typeof Sass =>
  !!loaded && "compileString" in loaded;

/** Sass comes from the project's own packages. */
export function renderSheet(sheet: PlacedSheet): Outcome<Rendered> {
  const { file, lang, text } = sheet;
  if (isPlainCss(lang)) return scoped(text, sheet);
  if (lang !== "scss" && lang !== "sass") {
    return failure(diagnose("unsupported-style-language", startOf(sheet), { lang }));
  }
  const sass = disk.loadPackage("sass", file) ?? disk.loadPackage("sass-embedded", file);
  return isSass(sass) ? withSass(sass, sheet) : failure(diagnose("sass-missing", startOf(sheet)));
}
