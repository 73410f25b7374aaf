import type { CompileOptions } from "../../compiler/options.js";
import type { Config } from "./define.js";

/**
 * The compiler's options from a config and what overrides it. Filters and globals add up, `undefined`
 * overrides nothing, and `dts`, which the compiler does not know, is left out.
 */
export function compileOptions(...layers: (Config & CompileOptions)[]): CompileOptions {
  const merged: Record<string, unknown> = {};
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer))) {
    if (name === "dts" || value === undefined) continue;
    if (name === "globals" && Array.isArray(merged.globals) && Array.isArray(value)) {
      merged.globals = [...merged.globals, ...value];
      continue;
    }
    const adds = name === "filters" && merged.filters && typeof value === "object";
    merged[name] = adds ? { ...(merged.filters as object), ...value } : value;
  }
  return merged;
}
