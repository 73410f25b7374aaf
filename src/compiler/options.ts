import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Host, PartialHost } from "./host.js";

export type FilterOptions = Record<string, unknown> & { filename?: string };

/** A Pug filter. With `renderBuffer`, a filtered `include` hands over the file's bytes. */
export type Filter =
  | ((text: string, options: FilterOptions) => string)
  | { renderBuffer(bytes: Uint8Array, options: FilterOptions): string };

export interface CompileOptions {
  /** Names the template in messages, and is where relative includes start. */
  filename?: string;
  /** Where includes that begin with `/` start. */
  basedir?: string;
  filters?: Record<string, Filter>;
  /** The language of `code`. Default `"js"`. */
  lang?: "js" | "ts";
  /** Default `"esm"`. */
  module?: "esm" | "cjs";
  /** Default: by the extension of `filename`. */
  syntax?: "pug" | "jade";
  /** With `false`, every `data-*` is a plain attribute. Default `true`. */
  directives?: boolean;
  /** With `false`, the output is plain nested `m()` calls. Default `true`. */
  optimize?: boolean;
  /** Fills `map`. Default `false`. */
  sourceMap?: boolean;
  /** Adds run-time warnings that name the template's file and line. Default `false`. */
  dev?: boolean;
  /** Reads and resolves files in place of the disk. */
  host?: PartialHost;
}

/** Variants of a compile that only pugm's own tools ask for. */
export interface Mode {
  /** Reads the template as pug-mithrilier does. */
  mithrilier?: boolean;
  /** Makes a module whose markup can be replaced while it runs. */
  hot?: boolean;
}

type Defaulted = "lang" | "module" | "syntax" | "directives" | "optimize" | "sourceMap" | "dev";

/** The options of one compile, checked and with their defaults filled in. */
export type Settings = Omit<CompileOptions, "host"> &
  Required<Pick<CompileOptions, Defaulted>> &
  Mode & { host: Host };

export interface SourceMap {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface CompileResult {
  code: string;
  /** The declarations of the module. */
  readonly dts: string;
  map: SourceMap | null;
  /** The absolute paths of the included and extended files. */
  dependencies: string[];
  warnings: Diagnostic[];
}
