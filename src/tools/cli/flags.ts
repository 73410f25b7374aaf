import path from "node:path";
import type { InferredOptionTypes, Options } from "yargs";
import { OPTIONS } from "../../compiler/settings.js";
import type { Config } from "../../host/config/define.js";

const group = "Compiler options:";
const text = { type: "string", requiresArg: true } as const;
const flag = { type: "boolean" } as const;

// No flag has a default, since the config supplies what a call leaves out.

/** What decides how a template is read, which matters to every command. */
export const readingFlags = {
  config: { ...text, group, alias: "c", describe: "A config file other than pugm.config.js" },
  basedir: { ...text, group, describe: "Where includes that begin with / start" },
  syntax: {
    ...text,
    group,
    choices: OPTIONS.syntax.choices,
    describe: "Default: by the extension",
  },
  directives: { ...flag, group, describe: "--no-directives makes every data-* a plain attribute" },
  optimize: { ...flag, group, describe: "--no-optimize gives plain nested m() calls" },
  dev: { ...flag, group, describe: "Add run-time warnings that name the template's line" },
  globals: { ...text, group, describe: "Names that are globals in markup, with commas between" },
} as const satisfies Record<string, Options>;

export const outputFlags = {
  lang: { ...text, group, choices: OPTIONS.lang.choices, describe: "Default: js" },
  module: { ...text, group, choices: OPTIONS.module.choices, describe: "Default: esm" },
  server: { ...flag, group, describe: "Add functions that write HTML, for renderToString" },
  "source-map": { ...flag, group, describe: "Write source maps" },
  css: {
    ...text,
    group,
    choices: OPTIONS.css.choices,
    describe: "Default: inject. external writes X.css",
  },
  assets: { ...flag, group, describe: "Link the files that src and the like name" },
  mithril: { ...text, group, describe: "global for the page's m, or a module to import it from" },
  dts: { ...flag, group, describe: "--no-dts writes no declarations" },
} as const satisfies Record<string, Options>;

export const compileFlags = {
  out: {
    ...text,
    alias: ["o", "out-dir"],
    describe: "The output folder, or a file for one template",
  },
  watch: { ...flag, alias: "w", describe: "Rebuild what each change affects" },
  filename: { ...text, describe: "The path that stdin stands for, in messages and includes" },
} as const satisfies Record<string, Options>;

export const checkFlags = {
  project: { ...text, alias: "p", describe: "A tsconfig.json, or its folder" },
  watch: { ...flag, alias: "w", describe: "Check again after each change" },
  emit: { ...flag, describe: "Write the X.d.pug.ts files that give an editor the real attrs" },
  format: { ...text, choices: ["text", "json"], describe: "Default: text" },
  json: { ...flag, describe: "Short for --format json" },
} as const satisfies Record<string, Options>;

export const renderFlags = {
  format: { ...text, choices: ["html", "json", "hiccup"], describe: "Default: html" },
  pretty: { ...flag, describe: "Indent the output" },
} as const satisfies Record<string, Options>;

export type OptionFlags = Partial<InferredOptionTypes<typeof readingFlags & typeof outputFlags>>;

/** The options that a call sets; the others are `undefined`. */
export function optionsOf(flags: OptionFlags): Config {
  const { basedir, syntax, directives, optimize, dev, lang, module, css, dts } = flags;
  return {
    ...{ syntax, directives, optimize, dev, lang, module, css, dts },
    basedir: basedir === undefined ? undefined : path.resolve(basedir),
    server: flags.server,
    assets: flags.assets,
    mithril: flags.mithril,
    globals: flags.globals?.split(",").map((name) => name.trim()),
    sourceMap: flags["source-map"],
  };
}

export const lspFlags = {
  stdio: { type: "boolean", describe: "Talk over stdin and stdout, which is the only way" },
  // Some editors add it. The protocol's library reads it, and ends the server with that process.
  clientProcessId: { type: "number", hidden: true },
} as const;
