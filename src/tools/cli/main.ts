import { createRequire } from "node:module";
import yargs, { type Argv } from "yargs";
import { compileOptions, loadConfig } from "../../host/config/index.js";
import { closest } from "../../diagnostics/suggest.js";
import type { CompileOptions } from "../../compiler/options.js";
import { guardStdout } from "./stdout.js";
import * as flags from "./flags.js";
import { printDiagnostic } from "../../host/terminal.js";
import { isPugmError } from "../../host/errors.js";
import { EXIT, wrongCall } from "../../host/exit-status.js";

const COMMANDS = ["compile", "check", "render", "lsp"] as const;

async function optionsFor(call: flags.OptionFlags): Promise<CompileOptions> {
  return compileOptions(await loadConfig(process.cwd(), call.config), flags.optionsOf(call));
}

/** yargs loses a lone `-` from declared positionals, so they are read from the plain list. */
function operands(call: { _: (string | number)[] }): string[] {
  return call._.slice(1).map(String);
}

function dashed(flag: string): string {
  return `${flag.length > 1 ? "--" : "-"}${flag}`;
}

/** yargs words its complaints over several lines, and suggests nothing for a misspelt flag. */
function refuse(args: string[], message: string): never {
  const command = COMMANDS.find((name) => args.includes(name)) ?? "";
  const unknown = /^Unknown arguments?: ([^,]+)/.exec(message)?.[1];
  const invalid = /Argument: (\S+), Given: (.*), Choices: (.*)/.exec(message);
  if (invalid) wrongCall(command, `--${invalid[1]} takes one of ${invalid[3]}, not ${invalid[2]}.`);
  const bare = /^Not enough arguments following: (\S+)/.exec(message)?.[1];
  if (bare) wrongCall(command, `${dashed(bare)} needs a value.`);
  if (unknown === undefined) wrongCall(command, `${message.replace(/\s+/g, " ").trim()}.`);
  const own = {
    compile: flags.compileFlags,
    check: flags.checkFlags,
    render: flags.renderFlags,
    lsp: flags.lspFlags,
  };
  const known = { ...flags.readingFlags, ...(command && own[command]) };
  const guess = closest(unknown, Object.keys({ ...known, ...flags.outputFlags }));
  const typed = args.find((arg) => arg === `--no-${unknown}`);
  const name = typed ?? dashed(unknown);
  const hint = guess && guess !== unknown && unknown.length > 1;
  wrongCall(
    command,
    `Unknown option ${name}.${hint ? ` Did you mean --${typed ? "no-" : ""}${guess}?` : ""}`,
  );
}

function commands(args: string[], version: string, finish: (status: number) => void): Argv {
  return yargs(args)
    .command(
      "compile",
      "Compile templates to Mithril components",
      (command) =>
        command
          .strictOptions()
          .usage("pugm compile <files, folders, globs, or - for stdin> [options]")
          .options({ ...flags.compileFlags, ...flags.outputFlags, ...flags.readingFlags })
          .example("pugm compile views/ -o out/", "views/a/B.pug becomes out/a/B.js and B.d.ts")
          .example("pugm compile views/ -o out/ -w", "The same, after each change")
          .example("pugm compile Card.pug", "Print the module"),
      async (call) => {
        const { compile } = await import("./compile.js");
        const { out, watch = false, filename, config } = call;
        const overrides = flags.optionsOf(call);
        finish(await compile({ inputs: operands(call), out, watch, filename, config, overrides }));
      },
    )
    .command(
      "check",
      "Type-check templates, and the code that imports them",
      (command) =>
        command
          .strictOptions()
          .usage("pugm check [files, folders or globs] [options]")
          .options({ ...flags.checkFlags, ...flags.readingFlags })
          .example("pugm check views/", "Check with the project's TypeScript and tsconfig.json"),
      async (call) => {
        const { project, watch = false, emit = false } = call;
        const json = call.json ?? call.format === "json";
        const options = await optionsFor(call);
        const { check } = await import("./check.js");
        finish(await check({ inputs: operands(call), project, watch, emit, json, options }));
      },
    )
    .command(
      "render",
      "Print a template as HTML, JSON or hiccup",
      (command) =>
        command
          .strictOptions()
          .usage("pugm render <template> [JSON, YAML, a module, or - for stdin] [options]")
          .options({ ...flags.renderFlags, ...flags.readingFlags })
          .example("pugm render View.pug data.json", "Print the view's HTML for this data"),
      async (call) => {
        const [view, data, extra] = operands(call);
        if (view === undefined) wrongCall("render", "Name the template to render.");
        if (extra !== undefined)
          wrongCall("render", "Name one template, and one data file at most.");
        const { format = "html", pretty = false } = call;
        const options = await optionsFor(call);
        const { render } = await import("./render.js");
        finish(await render({ view, data, format, pretty, options }));
      },
    )
    .command(
      "lsp",
      "Run the language server, for an editor",
      (command) => command.strictOptions().usage("pugm lsp --stdio").options(flags.lspFlags),
      async () => {
        const { startServer } = await import("./lsp.js");
        await startServer(version);
        finish(EXIT.success);
      },
    );
}

/** Runs the command and returns its exit status. */
export async function main(args: string[]): Promise<number> {
  guardStdout();
  const { version } = createRequire(import.meta.url)("pugm/package.json") as { version: string };
  let status: number | undefined;
  try {
    const parser = commands(args, version, (result) => (status = result))
      .scriptName("pugm")
      .usage("pugm <command> [options]")
      .parserConfiguration({
        "camel-case-expansion": false,
        "dot-notation": false,
        "duplicate-arguments-array": false,
        "parse-positional-numbers": false,
      })
      .locale("en")
      .version(version)
      .alias({ help: "h", version: "v" })
      .wrap(Math.min(process.stdout.columns || 100, 100))
      .exitProcess(false)
      .fail((message: string | null, error: Error) => {
        if (message === null || isPugmError(error)) throw error;
        refuse(args, message);
      });
    const call = await parser.parseAsync();
    if (status !== undefined || call.help || call.version) return status ?? EXIT.success;
    const word = call._[0]?.toString();
    if (word === undefined) {
      process.stderr.write(`${await parser.getHelp()}\n`);
      return EXIT.wrongCall;
    }
    const guess = closest(word, COMMANDS) ?? (/[./]|^build$/.test(word) ? "compile" : undefined);
    wrongCall("", `Unknown command ${word}.${guess ? ` Did you mean \`pugm ${guess}\`?` : ""}`);
  } catch (error) {
    if (!isPugmError(error)) throw error;
    // A command reports the faults of templates itself; what it throws is a fault of the call.
    printDiagnostic(error);
    return EXIT.wrongCall;
  }
}
