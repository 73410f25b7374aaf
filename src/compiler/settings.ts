import { fail, type Where } from "../diagnostics/diagnostic.js";
import { closest } from "../diagnostics/suggest.js";
import type { CompileOptions, Host, Settings } from "./options.js";
import { syntaxOf } from "./parse/extensions.js";

/** The values that an option takes, or the type of its value. */
const OPTIONS = {
  filename: "string",
  basedir: "string",
  filters: "object",
  lang: ["js", "ts"],
  module: ["esm", "cjs"],
  syntax: ["pug", "jade"],
  directives: "boolean",
  optimize: "boolean",
  sourceMap: "boolean",
  dev: "boolean",
} satisfies Record<keyof CompileOptions, string | string[]>;

const DESCRIPTIONS: Record<string, string> = {
  string: "a path",
  object: "an object of functions",
  boolean: "true or false",
};

const show = (value: unknown): string =>
  Object(value) === value
    ? `this ${typeof value}`
    : typeof value === "string"
      ? `"${value}"`
      : String(value);

/** Throws a PugmError for an unknown option or a bad value. */
export function checkOptions(options: object, where?: Where): void {
  for (const [name, value] of Object.entries(options)) {
    const known = Object.keys(OPTIONS);
    if (!known.includes(name)) {
      const guess = closest(name, known);
      const hint = guess ? `Did you mean \`${guess}\`? ` : "";
      fail("unknown-option", where, { name, hint, known: known.join(", ") });
    }
    const rule: string | string[] = OPTIONS[name as keyof CompileOptions];
    if (value === undefined) continue;
    if (typeof rule === "string" ? typeof value === rule && value !== null : rule.includes(value))
      continue;
    const expected = typeof rule === "string" ? DESCRIPTIONS[rule]! : rule.map(show).join(" or ");
    fail("invalid-option", where, { name, given: show(value), expected });
  }
}

export function settingsOf(options: CompileOptions, host: Host): Settings {
  checkOptions(options);
  return {
    ...options,
    ...host,
    lang: options.lang ?? "js",
    module: options.module ?? "esm",
    syntax: options.syntax ?? syntaxOf(options.filename),
    directives: options.directives ?? true,
    // A hot update gives each builder a new identity, and with it new DOM.
    optimize: (options.optimize ?? true) && !host.hot,
    sourceMap: options.sourceMap ?? false,
    dev: options.dev ?? false,
  };
}
