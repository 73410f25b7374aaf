import { fail, type Where } from "../../diagnostics/diagnostic.js";
import { closest } from "../../diagnostics/suggest.js";
import { checkOptions } from "../../compiler/settings.js";
import type { Config } from "./define.js";

const NAMES = Object.keys({
  basedir: true,
  filters: true,
  lang: true,
  module: true,
  syntax: true,
  directives: true,
  optimize: true,
  sourceMap: true,
  dev: true,
  dts: true,
} satisfies Record<keyof Config, true>);

/** Throws a PugmError for an unknown option or a bad value. `extras` are a tool's own options. */
export function checkConfig(
  config: object,
  placeOf: (name: string) => Where,
  extras: string[] = [],
): Config {
  const names = [...NAMES, ...extras];
  for (const [name, value] of Object.entries(config)) {
    if (!names.includes(name)) {
      const guess = closest(name, names);
      const hint = guess ? `Did you mean \`${guess}\`? ` : "";
      fail("unknown-option", placeOf(name), { name, hint, known: names.join(", ") });
    }
    if (name === "dts" && value !== undefined && typeof value !== "boolean") {
      const given = JSON.stringify(value) ?? typeof value;
      fail("invalid-option", placeOf(name), { name, given, expected: "true or false" });
    }
    if (name !== "dts" && !extras.includes(name)) checkOptions({ [name]: value }, placeOf(name));
  }
  return config;
}
