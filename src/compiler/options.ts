import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { ParseCache } from "./parse/tree.js";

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
}

/** What the command and the plugins add to a compile. None of it is public. */
export interface Host {
  /** Shared between compiles, so that a layout is parsed once. */
  cache?: ParseCache;
  /** Resolves an `include` or `extends` path, such as an alias. `undefined` leaves it to Pug's rules. */
  resolveInclude?(request: string, from: string | undefined): string | undefined;
  /** Rewrites an import of `script(setup)`. `from` is the file that holds the block. */
  rewriteImport?(specifier: string, from: string | undefined): string;
  /** Reads the template as pug-mithrilier does. */
  mithrilier?: boolean;
  /** Makes a module whose markup can be replaced while it runs. */
  hot?: boolean;
}

type Defaulted = "lang" | "module" | "syntax" | "directives" | "optimize" | "sourceMap" | "dev";

/** The options of one compile, checked and with their defaults filled in. */
export type Settings = CompileOptions & Required<Pick<CompileOptions, Defaulted>> & Host;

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
