// Filters from installed `jstransformer-*` packages, which are loaded only when they are used.
import type { Host } from "../host.js";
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

function installed(host: Host, name: string, from: string | undefined): Transformer | undefined {
  const loaded: (Transformer & { default?: Transformer }) | null = host.loadPackage(
    `jstransformer-${name}`,
    from,
  );
  return loaded?.default ?? loaded ?? undefined;
}

export function findTransformer(
  host: Host,
  name: string,
  template: string | undefined,
  jade: boolean,
): Transformer | undefined {
  let found = installed(host, name, template);
  if (!jade) return found;
  for (const other of JADE_PACKAGES.get(name) ?? []) found ??= installed(host, other, template);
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
  host: Host,
  transformer: Transformer,
  text: string,
  options: FilterOptions,
  file?: string,
): Transformed {
  const output = render(transformer, text, options, file);
  const result = (typeof output === "object" && output ? output : { body: output }) as Transformed;
  const minifier = options.minify ? MINIFIERS[transformer.outputFormat ?? ""] : undefined;
  try {
    const found = minifier && installed(host, minifier, options.filename);
    if (found) return { ...result, body: transform(host, found, result.body as string, {}).body };
  } catch {
    // As in Pug, what cannot be minified stays as it is.
  }
  return result;
}
