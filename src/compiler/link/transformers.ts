// Filters from installed `jstransformer-*` packages, which are loaded only when they are used.
import { createRequire } from "node:module";
import path from "node:path";
import type { FilterOptions } from "../options.js";

type Method<Result> = (input: string, options: FilterOptions, locals?: FilterOptions) => Result;
type Compiled = ((locals: unknown) => unknown) | { fn(locals: unknown): unknown };

/** The synchronous part of the jstransformer interface. */
export interface Transformer {
  outputFormat?: string;
  render?: Method<unknown>;
  renderFile?: Method<unknown>;
  compile?: Method<Compiled>;
}

const MINIFIERS: Record<string, string> = { js: "uglify-js", css: "clean-css" };

/** The names that Jade had built in, with the packages that do their work today. */
const JADE_PACKAGES = new Map([
  ["markdown", ["marked", "markdown-it"]],
  ["md", ["marked", "markdown-it"]],
  ["coffee", ["coffee-script", "coffeescript"]],
  ["coffeescript", ["coffee-script"]],
  ["styl", ["stylus"]],
  ["uglify", ["uglify-js"]],
]);
const JADE_BUILT_IN = new Map<string, Transformer>([
  ["css", { render: (text) => text }],
  ["js", { render: (text) => text }],
  ["cdata", { render: (text) => `<![CDATA[${text}]]>` }],
]);

/** Looks from the template's folder, then from the working directory, then beside pugm. */
function installed(name: string, template: string | undefined): Transformer | undefined {
  const starts = [path.resolve(template ?? "template"), path.resolve("template"), import.meta.url];
  for (const start of starts) {
    const require = createRequire(start);
    let file: string;
    try {
      file = require.resolve(`jstransformer-${name}`);
    } catch {
      continue;
    }
    const loaded = require(file) as Transformer & { default?: Transformer };
    return loaded.default ?? loaded;
  }
  return undefined;
}

export function findTransformer(
  name: string,
  template: string | undefined,
  jade: boolean,
): Transformer | undefined {
  let found = installed(name, template);
  if (!jade) return found;
  for (const other of JADE_PACKAGES.get(name) ?? []) found ??= installed(other, template);
  return found ?? JADE_BUILT_IN.get(name);
}

export interface Transformed {
  body: unknown;
  dependencies?: string[];
}

function render(
  transformer: Transformer,
  text: string,
  options: FilterOptions,
  file?: string,
): unknown {
  if (file !== undefined && transformer.renderFile) {
    return transformer.renderFile(file, options, options);
  }
  if (transformer.render) return transformer.render(text, options, options);
  if (!transformer.compile) throw new Error("it cannot render text synchronously");
  const compiled = transformer.compile(text, options);
  return typeof compiled === "function" ? compiled(options) : compiled.fn(options);
}

/** `file` is given where the text is that whole file. */
export function transform(
  transformer: Transformer,
  text: string,
  options: FilterOptions,
  file?: string,
): Transformed {
  const output = render(transformer, text, options, file);
  const result = (typeof output === "object" && output ? output : { body: output }) as Transformed;
  const minifier = options.minify ? MINIFIERS[transformer.outputFormat ?? ""] : undefined;
  try {
    const found = minifier && installed(minifier, options.filename);
    if (found) return { ...result, body: transform(found, result.body as string, {}).body };
  } catch {
    // As in Pug, what cannot be minified stays as it is.
  }
  return result;
}
