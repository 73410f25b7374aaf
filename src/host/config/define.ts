import type { CompileOptions } from "../../compiler/options.js";

/** What pugm.config.js exports: defaults for the command, the plugins and the loader. */
export interface Config extends Omit<CompileOptions, "filename" | "host"> {
  /** With `false`, the command and the Gulp plugin write no declarations. Default `true`. */
  dts?: boolean;
}

/** Gives an editor the type of the options. */
export function defineConfig(config: Config): Config {
  return config;
}
