import fs from "node:fs";
import path from "node:path";
import { compileFileWith, compileWith } from "../../compiler/compile.js";
import { compileOptions, type Config } from "../../host/config/index.js";
import { diagnose, fail, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CompileResult, Host } from "../../compiler/options.js";
import { importTarget, missingImport, specifierFor } from "../../host/imports.js";
import { linkMap, placeMap } from "../../host/maps.js";
import { statOf, TEMPLATE_EXTENSION } from "../../host/paths.js";
import { isPugmError, showPath } from "../../host/print.js";
import { writeAtomically } from "../../host/write.js";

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
  outcome: Outcome;
  files: [path: string, text: string][];
}

/** Any failure as a diagnostic, so that one file never stops the others, or a watcher. */
export function faultOf(error: unknown, source: string): Diagnostic {
  if (isPugmError(error)) return error;
  const reason = error instanceof Error ? error.message : String(error);
  return diagnose("compiler-crashed", source, { reason });
}

/** Beside its template, an output may have the name of a script of the user's own. */
const SIGNATURE = "// Compiled by pugm. Edit the template instead.\n";

const isBesideSource = ({ source, output }: Job): boolean =>
  path.dirname(source) === path.dirname(output);

const isUsersOwn = (file: string): boolean =>
  !file.endsWith(".map") &&
  !!statOf(file)?.isFile() &&
  !fs.readFileSync(file, "utf8").includes(SIGNATURE.trim());

/** The files of one module. The module comes last, so whoever sees it change finds the rest. */
function filesOf(result: CompileResult, job: Job): Draft["files"] {
  const { output, config } = job;
  const signature = isBesideSource(job) ? `\n${SIGNATURE}` : "";
  const files: Draft["files"] = [];
  let code = result.code + signature;
  if (config.dts !== false && config.lang !== "ts") {
    files.push([output.replace(/\.([cm]?)js$/, ".d.$1ts"), result.dts + signature]);
  }
  if (result.map) {
    const name = path.basename(output);
    files.push([`${output}.map`, JSON.stringify(placeMap(result.map, name, path.dirname(output)))]);
    code = linkMap(code, encodeURIComponent(`${name}.map`));
  }
  return [...files, [output, code]];
}

/** Compiles one template, and writes nothing. */
export function draft(job: Job): Draft {
  const { source, bytes, output, config, cache } = job;
  const outcome: Outcome = { warnings: [], dependencies: [], imports: [], outputs: [] };
  const scripts = new Set<string>();
  // TypeScript names another module by the file that it compiles to.
  const extension = path.extname(output).replace(/ts$/, "js");

  const rewriteImport = (specifier: string, from = source): string => {
    const target = importTarget(specifier, path.resolve(from));
    if (target === undefined) return specifier;
    if (!TEMPLATE_EXTENSION.test(target)) {
      scripts.add(target);
      return specifierFor(path.dirname(output), target);
    }
    if (!outcome.imports.includes(target)) {
      outcome.imports.push(target);
      if (!statOf(target)) outcome.warnings.push(missingImport(specifier, from));
    }
    return specifierFor(path.dirname(output), job.stemOf(target) + extension);
  };

  try {
    // A relative name keeps this machine's folders out of the output.
    const filename = showPath(source);
    const host = { cache, rewriteImport };
    const options = compileOptions(config, { filename });
    const result = bytes
      ? compileWith(host, bytes, options)
      : compileFileWith(host, filename, options);
    outcome.dependencies = result.dependencies;
    const files = filesOf(result, job);
    outcome.warnings.unshift(...result.warnings);
    const stem = output.slice(0, -extension.length);
    const isImported = [stem, stem + extension, output].some((name) => scripts.has(name));
    if (isImported || [source, ...result.dependencies].includes(output)) {
      fail("output-overwrites-source", source, { output: showPath(output) });
    }
    const own =
      isBesideSource(job) && !bytes ? files.find(([file]) => isUsersOwn(file)) : undefined;
    if (own) fail("output-overwrites-script", source, { output: showPath(own[0]) });
    return { outcome, files };
  } catch (error) {
    outcome.error = faultOf(error, source);
    if (isPugmError(error)) outcome.dependencies = [...outcome.dependencies, ...error.dependencies];
  }
  return { outcome, files: [] };
}

export function emit({ outcome, files }: Draft): Outcome {
  try {
    for (const [file, text] of files) {
      writeAtomically(file, text);
      outcome.outputs.push(file);
    }
  } catch (error) {
    if (!isPugmError(error)) throw error;
    outcome.error = error;
  }
  return outcome;
}
