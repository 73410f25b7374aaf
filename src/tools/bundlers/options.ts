import type { Config } from "../../host/config/define.js";
import type { Rule } from "../../compiler/settings.js";
import { CONFIG_OPTIONS } from "../../host/config/options.js";

const PATTERNS: Rule = {
  expected: "a glob, a RegExp or a list of them",
  accepts: (value) =>
    value === null ||
    [value].flat().every((item) => item instanceof RegExp || (typeof item === "string" && item)),
};

export const PLUGIN_OPTIONS = { ...CONFIG_OPTIONS, include: PATTERNS, exclude: PATTERNS };

/** A glob, which starts from the project's root, or a RegExp for the absolute path, or a list of them. */
export type Patterns = string | RegExp | readonly (string | RegExp)[];

/** A bundler takes plain ES modules, so `lang`, `module` and `dts` have no effect. */
export interface PluginOptions extends Config {
  /** The files to compile. Default: every `.pug` and `.jade` file. */
  include?: Patterns;
  /** The files to leave to other plugins. */
  exclude?: Patterns;
}
