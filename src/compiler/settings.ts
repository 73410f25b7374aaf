import { fail, type Where } from "../diagnostics/diagnostic.js";
import { closest } from "../diagnostics/suggest.js";
import type { Host } from "./host.js";
import type { CompileOptions, Mode, Settings } from "./options.js";
import { syntaxOf } from "./parse/extensions.js";

/** Which values an option takes, and the words for them in a message. */
export interface Rule {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

function show(value: unknown): string {
  if (Object(value) === value) return `this ${typeof value}`;
  return typeof value === "string" ? `"${value}"` : String(value);
}

const ofType = (type: string, expected: string): Rule => ({
  expected,
  accepts: (value) => typeof value === type && value !== null,
});

const oneOf = <const Choices extends readonly unknown[]>(
  ...choices: Choices
): Rule & { choices: Choices } => ({
  choices,
  expected: choices.map(show).join(" or "),
  accepts: (value) => choices.includes(value),
});

export const PATH = ofType("string", "a path");
export const BOOLEAN = ofType("boolean", "true or false");
export const FUNCTIONS = ofType("object", "an object of functions");

const NAMES: Rule = {
  expected: 'a list of names, such as `["process"]`',
  accepts: (value) =>
    Array.isArray(value) && value.every((name) => typeof name === "string" && isGlobalName(name)),
};

const MODULE: Rule = {
  expected: '"global", or the name of a module',
  accepts: (value) => typeof value === "string" && value !== "",
};

/** Whether the option `globals` takes this: a name, or a path of names such as `process.env`. */
export const isGlobalName = (text: string): boolean =>
  /^[\p{ID_Start}$_][\p{ID_Continue}$]*(\.[\p{ID_Continue}$]+)*$/u.test(text);

/** The compiler's options. The config, the plugins and the command's flags build on this table. */
export const OPTIONS = {
  filename: PATH,
  basedir: PATH,
  filters: FUNCTIONS,
  lang: oneOf("js", "ts"),
  module: oneOf("esm", "cjs"),
  syntax: oneOf("pug", "jade"),
  directives: BOOLEAN,
  optimize: BOOLEAN,
  server: BOOLEAN,
  sourceMap: BOOLEAN,
  dev: BOOLEAN,
  css: oneOf("inject", "external"),
  assets: BOOLEAN,
  globals: NAMES,
  mithril: MODULE,
  host: FUNCTIONS,
} satisfies Record<keyof CompileOptions, Rule>;

export function checkValue(name: string, value: unknown, rule: Rule, where?: Where): void {
  if (value === undefined || rule.accepts(value)) return;
  fail("invalid-option", where, { name, given: show(value), expected: rule.expected });
}

/** Throws a PugmError for an unknown option or a bad value. `locate` finds one in a config file. */
export function checkOptions(
  options: object,
  rules: Record<string, Rule>,
  locate?: (name: string) => Where,
): void {
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const known = Object.keys(rules);
      const guess = closest(name, known);
      const hint = guess ? `Did you mean \`${guess}\`? ` : "";
      fail("unknown-option", locate?.(name), { name, hint, known: known.join(", ") });
    }
    if (!rule.accepts(value)) checkValue(name, value, rule, locate?.(name));
  }
}

/** Fills in the defaults of options that have been checked. */
export function settingsOf(options: CompileOptions, host: Host, mode: Mode = {}): Settings {
  return {
    ...options,
    ...mode,
    host,
    lang: options.lang ?? "js",
    module: options.module ?? "esm",
    syntax: options.syntax ?? syntaxOf(options.filename),
    directives: options.directives ?? true,
    // A hot update gives each builder a new identity, and with it new DOM.
    optimize: (options.optimize ?? true) && !mode.hot,
    sourceMap: options.sourceMap ?? false,
    dev: options.dev ?? false,
    css: options.css ?? (mode.bundler ? "external" : "inject"),
  };
}
