// Turns a printed module's TypeScript into JavaScript.
import { createRequire } from "node:module";
import type * as Sucrase from "sucrase";
import { plugin, transform } from "./babel.js";
import type { Output, Printed } from "./print.js";
import { traceThrough } from "./source-map.js";

/** Sucrase is quick, but only erases reliably. It gives up on some newer syntax. */
function erase({ code, map }: Output): Output | undefined {
  const sucrase: typeof Sucrase = createRequire(import.meta.url)("sucrase");
  try {
    const result = sucrase.transform(code, {
      transforms: ["typescript"],
      disableESTransforms: true,
      keepUnusedImports: true,
      ...(map && { filePath: "typed", sourceMapOptions: { compiledFilename: "plain" } }),
    });
    const mappings = result.sourceMap?.mappings ?? "";
    return { code: result.code, map: map && traceThrough(mappings, map) };
  } catch {
    return undefined;
  }
}

function compile(module: Printed): Output {
  const hasDecorators = module.unerasable.some(({ type }) => /^(Decorator|Class)/.test(type));
  return transform(module, [
    ...(hasDecorators ? [plugin("@babel/plugin-proposal-decorators", { version: "2023-11" })] : []),
    plugin("@babel/plugin-transform-typescript", {
      allowDeclareFields: true,
      onlyRemoveTypeImports: true,
    }),
  ]);
}

export function stripTypes(module: Printed): Output {
  if (module.unerasable.length > 0) return compile(module);
  return module.hasTypes ? (erase(module) ?? compile(module)) : module;
}
