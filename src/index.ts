import type { CompileOptions, CompileResult } from "./compiler/options.js";
import * as entry from "./host/compile.js";

export type { Host, PartialHost } from "./compiler/host.js";
export type { CompileOptions, CompileResult, Filter, SourceMap } from "./compiler/options.js";
export { PugmError, type Diagnostic } from "./diagnostics/diagnostic.js";
export type { AsyncCompileOptions, AsyncHost } from "./host/compile.js";
export { defineConfig, type Config } from "./host/config/define.js";

/** Compiles a template to a module whose default export is a Mithril component. */
export const compile = (source: string | Uint8Array, options?: CompileOptions): CompileResult =>
  entry.compile(source, options);

/** The same for a file, in any encoding that an editor saves. */
export const compileFile = (path: string, options?: CompileOptions): CompileResult =>
  entry.compileFile(path, options);

/** The same as `compile`, for a host whose `resolveInclude` and `resolveAsset` may give a promise. */
export const compileAsync = (
  source: string | Uint8Array,
  options?: entry.AsyncCompileOptions,
): Promise<CompileResult> => entry.compileAsync(source, options);
