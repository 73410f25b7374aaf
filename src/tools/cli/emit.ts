import { existsSync } from "node:fs";
import path from "node:path";
import { compile, compileFile } from "../../host/compile.js";
import { compileOptions, type Config } from "../../host/config/index.js";
import { diagnose, fail, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CompileResult } from "../../compiler/options.js";
import type { Host } from "../../compiler/host.js";
import { ImportRewriter } from "../../host/imports.js";
import { mapComment, placeMap, sheetMapComment } from "../../host/output/source-maps.js";
import { realPathOf } from "../../host/paths.js";
import { showPath } from "../../host/terminal.js";
import { faultOf, isPugmError } from "../../host/errors.js";
import { isStrictModule } from "../../host/output/module-format.js";
import { ownersOf, type OutputFile } from "../../host/output/ownership.js";
import { signMap, signScript, signSheet } from "../../host/output/signature.js";
import { removeOutput, replaceWithBackup, writeAtomically } from "../../host/output/write.js";
import { isTemplate } from "../../compiler/parse/extensions.js";

export interface Job {
  /** Absolute. With `bytes`, the path that they stand for. */
  source: string;
  bytes?: Uint8Array;
  output: string;
  config: Config;
  cache?: Host["cache"];
  /** The module of an imported template, without an extension. */
  stemOf(template: string): string;
}

export interface Outcome {
  error?: Diagnostic;
  warnings: Diagnostic[];
  /** The included and extended files, missing ones too. */
  dependencies: string[];
  /** The templates that it imports, missing ones too. */
  imports: string[];
  /** The files that now hold its output. */
  outputs: string[];
}

/** A compiled template, ready to write. It has no files unless all of it compiled. */
export interface Draft {
  source: string;
  outcome: Outcome;
  files: OutputFile[];
  /** What an earlier build may have left: the sheet of a template that has since lost its styles. */
  obsolete: string[];
}

const sheetOf = (output: string): string => output.replace(/\.[cm]?[jt]s$/, ".css");

function sheetFiles({ css, cssMap }: CompileResult, sheet: string): OutputFile[] {
  if (css === null) return [];
  if (!cssMap) return [[sheet, signSheet(css)]];
  const name = path.basename(sheet);
  return [
    [`${sheet}.map`, signMap(placeMap(cssMap, name, path.dirname(sheet)))],
    [sheet, signSheet(css, sheetMapComment(encodeURIComponent(`${name}.map`)))],
  ];
}

/** The files of one module. The module comes last, so whoever sees it change finds the rest. */
function filesOf(result: CompileResult, { output, config }: Job): OutputFile[] {
  const { code, dts, map } = result;
  const files = sheetFiles(result, sheetOf(output));
  const name = path.basename(output);
  if (config.dts !== false && config.lang !== "ts") {
    files.push([output.replace(/\.([cm]?)js$/, ".d.$1ts"), signScript(dts)]);
  }
  if (map) files.push([`${output}.map`, signMap(placeMap(map, name, path.dirname(output)))]);
  const link = map ? mapComment(encodeURIComponent(`${name}.map`)) : "";
  return [...files, [output, signScript(code, link)]];
}

/** Compiles one template, and writes nothing. */
export function draft(job: Job): Draft {
  const { source, bytes, output, config, cache } = job;
  const outcome: Outcome = { warnings: [], dependencies: [], imports: [], outputs: [] };
  // TypeScript names another module by the file that it compiles to.
  const extension = path.extname(output).replace(/ts$/, "js");

  const imports = new ImportRewriter({
    ...config,
    source,
    folder: path.dirname(output),
    moduleOf: (template) => job.stemOf(template) + extension,
    isStrict: () => isStrictModule(output),
  });
  let files: OutputFile[] = [];
  let obsolete: string[] = [];
  try {
    // A relative name keeps this machine's folders out of the output.
    const filename = showPath(source);
    const host = { cache, rewriteImport: imports.rewriteImport };
    const options = compileOptions(config, { filename, host });
    const sheet = sheetOf(output);
    const mode = { cssFile: path.basename(sheet) };
    const result = bytes ? compile(bytes, options, mode) : compileFile(filename, options, mode);
    if (config.css === "external" && result.css === null) obsolete = [sheet, `${sheet}.map`];
    outcome.dependencies = result.dependencies;
    files = filesOf({ ...result, dts: imports.restorePackages(result.dts) }, job);
    outcome.warnings = [...result.warnings, ...imports.missing("imported-template-not-found")];
    const stem = output.slice(0, -extension.length);
    const isImported = [stem, stem + extension, output].some((name) => imports.scripts.has(name));
    if (isImported || [source, ...result.dependencies].includes(output)) {
      fail("output-overwrites-source", source, { output: showPath(output) });
    }
  } catch (error) {
    outcome.error = faultOf(error, source);
    if (isPugmError(error)) outcome.dependencies = [...outcome.dependencies, ...error.dependencies];
  }
  outcome.imports = [...imports.templates];
  return {
    source,
    outcome,
    ...(outcome.error ? { files: [], obsolete: [] } : { files, obsolete }),
  };
}

/** The files to keep a backup of. Beside a template, a file of the user's own is refused instead. */
function filesToBackUp({ source, files }: Draft): Set<string> {
  const toBackUp = new Set<string>();
  for (const [file, owner] of ownersOf(files)) {
    if (owner === "pugm") continue;
    const [from, to] = [path.dirname(source), path.dirname(file)];
    // pugm 0.1 left its outputs unsigned where only a link put them beside their templates.
    const isUsers = owner === "user" || (owner === "unsure" && from === to);
    // Stdin without --filename stands beside nothing.
    const isBeside =
      (isTemplate(source) || existsSync(source)) && realPathOf(from) === realPathOf(to);
    if (isUsers && isBeside) fail("output-overwrites-script", source, { output: showPath(file) });
    toBackUp.add(file);
  }
  return toBackUp;
}

/** Writes a draft's files, and never loses one that pugm did not write. */
export function emit(drafted: Draft): Outcome {
  const { outcome, files } = drafted;
  try {
    const toBackUp = filesToBackUp(drafted);
    for (const [file, text] of files) {
      if (toBackUp.has(file)) {
        const backup = showPath(replaceWithBackup(file, text));
        outcome.warnings.push(diagnose("output-backed-up", file, { backup }));
      } else writeAtomically(file, text);
      outcome.outputs.push(file);
    }
    for (const file of drafted.obsolete) removeOutput(file, path.dirname(file));
  } catch (error) {
    if (!isPugmError(error)) throw error;
    outcome.error = error;
  }
  return outcome;
}
