import type { Config } from "../src/host/config/define.js";
import type { CompileOptions } from "../src/compiler/options.js";
import { PATH } from "../src/compiler/settings.js";
import { CONFIG_OPTIONS } from "../src/host/config/options.js";

export const GULP_OPTIONS = { ...CONFIG_OPTIONS, outDir: PATH, filename: PATH };

export interface GulpOptions extends Config, Pick<CompileOptions, "filename"> {
  /** The folder given to `dest()`. With it, relative imports of other files still reach them. */
  outDir?: string;
}

/** The part of a Vinyl file that options usually depend on, so that users need no Vinyl types. */
export interface TemplateFile {
  cwd: string;
  base: string;
  path: string;
  relative: string;
  dirname: string;
  basename: string;
  stem: string;
  extname: string;
  /** What other plugins added, such as gulp-data's `data`. */
  [property: string]: unknown;
}

export type OptionsForFile = (
  file: TemplateFile,
) => GulpOptions | undefined | Promise<GulpOptions | undefined>;
