import { compileFileWith, compileWith } from "./compiler/compile.js";
import type { CompileOptions, CompileResult } from "./compiler/options.js";

export { defineConfig, type Config } from "./host/config/define.js";
export { PugmError, type Diagnostic } from "./diagnostics/diagnostic.js";
export type { CompileOptions, CompileResult, Filter, SourceMap } from "./compiler/options.js";

/** Compiles a template to a module whose default export is a Mithril component. */
export const compile = (source: string | Uint8Array, options?: CompileOptions): CompileResult =>
  compileWith({}, source, options);

/** The same for a file, in any encoding that an editor saves. */
export const compileFile = (path: string, options?: CompileOptions): CompileResult =>
  compileFileWith({}, path, options);
