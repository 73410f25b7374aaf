import path from "node:path";
import { compile, compileFile } from "../../host/compile.js";
import { compileOptions, type Config } from "../../host/config/index.js";
import { fail } from "../../diagnostics/diagnostic.js";
import { draft, emit } from "./emit.js";
import { faultOf } from "../../host/errors.js";
import { inlineMap, placeMap } from "../../host/output/source-maps.js";
import { TEMPLATE_EXTENSION } from "../../compiler/parse/extensions.js";
import { printDiagnostic, showPath } from "../../host/terminal.js";
import { printResult } from "./stdout.js";
import { Reporter } from "./reporter.js";
import { EXIT } from "../../host/exit-status.js";

/** Past the compiler's limit, which then names the fault; an endless pipe must not fill memory. */
const ENOUGH_BYTES = 20_000_000;

export async function readStdin(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) > ENOUGH_BYTES) break;
  }
  return Buffer.concat(chunks);
}

/** Prints the module of one template, with its imports as written. */
export async function printModule(
  source: string,
  config: Config,
  bytes?: Uint8Array,
): Promise<number> {
  const filename = showPath(source);
  const options = compileOptions(config, { filename });
  try {
    const { code, map, css, warnings } = bytes
      ? compile(bytes, options)
      : compileFile(filename, options);
    if (css !== null) fail("sheet-needs-file", source);
    for (const warning of warnings) printDiagnostic(warning);
    await printResult(map ? inlineMap(code, placeMap(map, map.file, process.cwd())) : code);
    return EXIT.success;
  } catch (error) {
    printDiagnostic(faultOf(error, source));
    return EXIT.faultyTemplate;
  }
}

/** Writes the module of a template from stdin. What it imports is taken to be compiled alike. */
export function writeModule(
  source: string,
  config: Config,
  bytes: Uint8Array,
  output: string,
): number {
  const stemOf = (template: string): string =>
    path
      .join(path.dirname(output), path.relative(path.dirname(source), template))
      .replace(TEMPLATE_EXTENSION, "");
  const reporter = new Reporter();
  reporter.compiled(source, emit(draft({ source, bytes, output, config, stemOf })));
  reporter.summarize(output);
  return reporter.status;
}
