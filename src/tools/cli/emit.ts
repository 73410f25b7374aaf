import fs from "node:fs";
import path from "node:path";
import { compile, compileFile } from "../../host/compile.js";
import { compileOptions, type Config } from "../../host/config/index.js";
import { fail, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CompileResult } from "../../compiler/options.js";
import type { Host } from "../../compiler/host.js";
import { ImportRewriter } from "../../host/imports.js";
import { linkMap, placeMap } from "../../host/output/source-maps.js";
import { statOf } from "../../host/paths.js";
import { showPath } from "../../host/terminal.js";
import { faultOf, isPugmError } from "../../host/errors.js";
import { writeAtomically } from "../../host/output/write.js";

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
  // TypeScript names another module by the file that it compiles to.
  const extension = path.extname(output).replace(/ts$/, "js");

  const imports = new ImportRewriter({
    ...config,
    source,
    folder: path.dirname(output),
    moduleOf: (template) => job.stemOf(template) + extension,
  });
  let files: Draft["files"] = [];
  try {
    // A relative name keeps this machine's folders out of the output.
    const filename = showPath(source);
    const host = { cache, rewriteImport: imports.rewriteImport };
    const options = compileOptions(config, { filename, host });
    const result = bytes ? compile(bytes, options) : compileFile(filename, options);
    outcome.dependencies = result.dependencies;
    files = filesOf(result, job);
    outcome.warnings = [...result.warnings, ...imports.missing("imported-template-not-found")];
    const stem = output.slice(0, -extension.length);
    const isImported = [stem, stem + extension, output].some((name) => imports.scripts.has(name));
    if (isImported || [source, ...result.dependencies].includes(output)) {
      fail("output-overwrites-source", source, { output: showPath(output) });
    }
    const own =
      isBesideSource(job) && !bytes ? files.find(([file]) => isUsersOwn(file)) : undefined;
    if (own) fail("output-overwrites-script", source, { output: showPath(own[0]) });
  } catch (error) {
    outcome.error = faultOf(error, source);
    if (isPugmError(error)) outcome.dependencies = [...outcome.dependencies, ...error.dependencies];
  }
  outcome.imports = [...imports.templates];
  return { outcome, files: outcome.error ? [] : files };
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
