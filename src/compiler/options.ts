import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Sheet } from "./emit/styles/bundled.js";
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
  /** Adds a function that writes the view as HTML, for `renderToString`. Default `false`. */
  server?: boolean;
  /** Fills `map`. Default `false`. */
  sourceMap?: boolean;
  /** Adds run-time warnings that name the template's file and line. Default `false`. */
  dev?: boolean;
  /** Whether a component adds its scoped styles itself, or imports them as `X.css`. Default `"inject"`. */
  css?: "inject" | "external";
  /** Links the files that markup names, as in `img(src="./a.png")`. Default: in bundlers only. */
  assets?: boolean;
  /** Names that are globals in markup, and not fields of the data. */
  globals?: readonly string[];
  /** Where `m` comes from: `"global"` for the page's own, or a module. Default `"mithril"`. */
  mithril?: string;
  /** Reads and resolves files in place of the disk. */
  host?: PartialHost;
}

/** A bundler that takes the scoped styles of a template. */
export interface StyleBundler {
  /** The template's path from the project's root, with `/` on every system. */
  readonly path: string;
  /** In a dev server, an edit must leave the scope's class as it is. */
  readonly isServing: boolean;
  /** What the module imports for a sheet, if anything. With `css: "inject"`, it must export the text. */
  importSheet(sheet: Sheet): string | undefined;
}

/** A file whose URL the markup needs. */
export interface Asset {
  readonly file: string;
  /** An image, sound or video that a bundler may transform, or turn into a `data:` URL. */
  readonly isMedia: boolean;
  /** The query to hand to the bundler, with its `?`, or `""`. */
  readonly query: string;
}

/** Variants of a compile that only pugm's own tools ask for. */
export interface Mode {
  /** Reads the template as pug-mithrilier does. */
  mithrilier?: boolean;
  /** Makes a module whose markup can be replaced while it runs. */
  hot?: boolean;
  bundler?: StyleBundler;
  /** With `css: "external"`, the name of the file that the module imports, or `""` for none. */
  cssFile?: string;
  /** Names a module whose default export is the asset's URL. With `undefined`, it stays as written. */
  importAsset?: (asset: Asset) => string | undefined;
}

type Defaulted =
  "lang" | "module" | "syntax" | "directives" | "optimize" | "sourceMap" | "dev" | "css";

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
  /** With `css: "external"`, the scoped styles, if the template has any. */
  css: string | null;
  cssMap: SourceMap | null;
  /** The absolute paths of the included and extended files. */
  dependencies: string[];
  warnings: Diagnostic[];
}
