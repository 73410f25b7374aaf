import path from "node:path";
import { loadConfig, type Config } from "../../host/config/index.js";
import { diagnose, fail } from "../../diagnostics/diagnostic.js";
import { Build } from "./build.js";
import { chooseFormat } from "../../host/output/module-format.js";
import { readInput, scanInputs, type Input } from "../../host/inputs.js";
import { Layout } from "../../host/output/layout.js";
import { isInside, realPathOf, statOf } from "../../host/paths.js";
import { printDiagnostic, showPath } from "../../host/terminal.js";
import { Reporter } from "./reporter.js";
import { printModule, readStdin, writeModule } from "./single.js";
import { wrongCall } from "../../host/exit-status.js";

export interface CompileCall {
  inputs: string[];
  out?: string;
  watch: boolean;
  filename?: string;
  /** The path of a config file. */
  config?: string;
  /** What the flags set. */
  overrides: Config;
}

function namesFile(out: string | undefined): out is string {
  return out !== undefined && /\.[cm]?[jt]s$/.test(out) && !statOf(out)?.isDirectory();
}

/** The config under the flags. An output file's extension says what the flags leave out. */
async function configFor({ config, overrides, out }: CompileCall): Promise<Config> {
  const implied: Config = {};
  if (namesFile(out)) {
    implied.lang = out.endsWith("ts") ? "ts" : "js";
    if (/\.[cm].s$/.test(out)) implied.module = /\.c.s$/.test(out) ? "cjs" : "esm";
    if (overrides.lang && overrides.lang !== implied.lang) {
      wrongCall("compile", `--lang ${overrides.lang} does not suit the name ${out}.`);
    }
  }
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  return { ...(await loadConfig(process.cwd(), config)), ...implied, ...Object.fromEntries(given) };
}

function realFile(out: string): string {
  return path.join(realPathOf(path.dirname(path.resolve(out))), path.basename(out));
}

async function compileStdin(call: CompileCall, config: Config): Promise<number> {
  const { inputs, out, watch, filename } = call;
  if (inputs.length > 1) wrongCall("compile", "Give - for stdin, or files, but not both.");
  if (watch) wrongCall("compile", "stdin cannot be watched.");
  const source = path.resolve(filename ?? "stdin");
  if (out === undefined) return printModule(source, config, await readStdin());
  if (namesFile(out)) return writeModule(source, config, await readStdin(), realFile(out));
  if (filename === undefined) {
    wrongCall("compile", "stdin has no name: give -o a file, or add --filename View.pug.");
  }
  const folder = realPathOf(path.resolve(out));
  const { extension } = chooseFormat(folder, config, [], [folder]);
  const output = path.join(folder, path.parse(source).name + extension);
  return writeModule(source, config, await readStdin(), output);
}

/** An empty folder is worth a word; a glob that finds nothing is a mistake, like a missing file. */
function reportEmptyInputs(build: Build, watch: boolean): void {
  const { templates } = build.found;
  for (const { given, root, file, matches } of build.layout.inputs) {
    if (file) continue;
    const own = templates.filter(
      ({ path: found }) => isInside(root, found) && matches?.(path.relative(root, found)) !== false,
    );
    if (own.some(({ partial }) => !partial)) continue;
    if (matches && !watch) fail("no-match", undefined, { pattern: given });
    const but = own.length > 0 ? ", only partials" : "";
    printDiagnostic(diagnose("no-templates", root, { but }));
  }
}

const MOST_LISTED = 10;

function reportStaleOutputs({ staleOutputs, layout }: Build, reporter: Reporter): void {
  if (staleOutputs.length === 0) return;
  const listed = staleOutputs.slice(0, MOST_LISTED).map(showPath).join(", ");
  const rest = staleOutputs.length - MOST_LISTED;
  const files = rest > 0 ? `${listed} and ${rest} more` : listed;
  reporter.warn(diagnose("stale-outputs", layout.folder, { files }));
}

function onlyTemplate(inputs: Input[], needs: string): string {
  const [first] = inputs;
  if (inputs.length === 1 && first?.file) return first.file;
  if (inputs.length === 1 && first?.matches) {
    const found = scanInputs(inputs).templates.filter(({ partial }) => !partial);
    if (found.length === 0) fail("no-match", undefined, { pattern: first.given });
  }
  wrongCall("compile", needs);
}

export async function compile(call: CompileCall): Promise<number> {
  if (call.out === "-") return compile({ ...call, out: undefined });
  const { out, watch } = call;
  if (call.inputs.length === 0) wrongCall("compile", "Name the files or folders to compile.");
  if (out === "") wrongCall("compile", "-o needs a value.");
  if (out && /\.html?$/i.test(out) && !statOf(out)?.isDirectory()) {
    wrongCall(
      "compile",
      `This command writes modules. For HTML, run \`pugm render FILE > ${out}\`.`,
    );
  }
  const config = await configFor(call);
  if (call.inputs.includes("-")) return compileStdin(call, config);
  if (call.filename !== undefined) wrongCall("compile", "--filename goes with - for stdin.");

  const inputs = call.inputs.map(readInput);
  if (out === undefined) {
    if (watch) wrongCall("compile", "Watching needs an output folder, as in `-o out/`.");
    const needs = "Only one file can go to stdout. Name an output folder, as in `-o out/`.";
    return printModule(onlyTemplate(inputs, needs), config);
  }
  const file = namesFile(out) ? realFile(out) : undefined;
  if (file) onlyTemplate(inputs, `${out} can hold only one template. Give -o a folder.`);
  const layout = new Layout(inputs, file ? path.dirname(file) : realPathOf(path.resolve(out)));
  const build = new Build(layout, config, file);
  const buildAll = (): number => {
    const reporter = new Reporter();
    reportEmptyInputs(build, watch);
    build.run(reporter);
    reportStaleOutputs(build, reporter);
    reporter.summarize(path.resolve(out));
    return reporter.status;
  };
  if (!watch) return buildAll();
  const { watchBuild } = await import("./watch.js");
  return watchBuild(build, buildAll, { path: call.config, load: () => configFor(call) });
}
