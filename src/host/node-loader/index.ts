import Module, { createRequire } from "node:module";
import type {
  LoadFnOutput,
  LoadHookContext,
  ResolveFnOutput,
  ResolveHookContext,
} from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { inlineMap } from "../output/source-maps.js";
import { TEMPLATE_EXTENSION, TEMPLATE_EXTENSIONS } from "../../compiler/parse/extensions.js";
import { printDiagnostic } from "../terminal.js";
import { compileFile } from "../compile.js";
import type { CompileOptions, Mode } from "../../compiler/options.js";
import { canSupply, isTemplateUrl, type Reply } from "./shared.js";

type Compile = (file: string, format: "esm" | "cjs") => string;
type LoadingModule = NodeJS.Module & { _compile(code: string, filename: string): void };
type Hook<Context, Result> = (
  name: string,
  context: Context,
  next: (name: string, context: Context) => Result,
) => Result;
type RegisterHooks = (hooks: {
  resolve: Hook<ResolveHookContext, ResolveFnOutput>;
  load: Hook<LoadHookContext, LoadFnOutput>;
}) => void;

const require = createRequire(import.meta.url);

/** A config may set this for the browser. Here there is no page's `m`. */
const OFF_IN_NODE = { mithril: undefined };

const IN_NODE: Mode = {
  // Node cannot import CSS, so an external sheet is for the page to link.
  cssFile: "",
  // A file's URL would be `file:`, so it stays as written, and `require()` gives its argument.
  importAsset: () => undefined,
};

/** No bundler is there to find an alias, so only a relative path can be known to be missing. */
const resolveAsset = (request: string): string | undefined =>
  /^\.\.?\//.test(request) ? undefined : request;

function hookRequire(compile: Compile): void {
  const loadTemplate = (module: NodeJS.Module, file: string): void => {
    const requireFromTemplate = module.require.bind(module);
    module.require = (specifier: string): unknown => {
      try {
        return requireFromTemplate(specifier);
      } catch (error) {
        if (!canSupply(specifier, error)) throw error;
        return require(specifier);
      }
    };
    (module as LoadingModule)._compile(compile(file, "cjs"), file);
  };
  const { extensions } = require;
  const loadScript = extensions[".js"];
  for (const extension of TEMPLATE_EXTENSIONS) extensions[extension] = loadTemplate;
  // An extension in another letter case is unknown to Node, which takes it for JavaScript.
  extensions[".js"] = (module, file): unknown =>
    (TEMPLATE_EXTENSION.test(file) ? loadTemplate : loadScript)(module, file);
}

/** From Node 22.15, hooks can run on the importing thread, and the other kind is deprecated. */
function hookImportInPlace(compile: Compile, registerHooks: RegisterHooks): void {
  registerHooks({
    resolve(specifier, context, next) {
      const fromTemplate = isTemplateUrl(context.parentURL);
      try {
        return next(specifier, context);
      } catch (error) {
        if (!fromTemplate || !canSupply(specifier, error)) throw error;
        return next(specifier, { ...context, parentURL: import.meta.url });
      }
    },
    load(url, context, next) {
      if (!isTemplateUrl(url)) return next(url, context);
      return { format: "module", source: compile(fileURLToPath(url), "esm"), shortCircuit: true };
    },
  });
}

function hookImportOnThread(compile: Compile): void {
  const replyFor = (url: string): Reply => {
    try {
      return { source: compile(fileURLToPath(url), "esm") };
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      const { name, message, stack } = error;
      return { fault: { ...JSON.parse(JSON.stringify(error)), name, message, stack } };
    }
  };
  const { port1, port2 } = new MessageChannel();
  port1.on("message", ({ url, replyTo }: { url: string; replyTo: MessagePort }) => {
    replyTo.postMessage(replyFor(url));
  });
  port1.unref();
  // The query gives each registration its own copy of the hooks, and so its own port.
  const hooks = `./hooks.js?${performance.now()}`;
  Module.register(hooks, import.meta.url, { data: port2, transferList: [port2] });
}

/** Lets `import` and `require()` load templates from now on. Warnings go to stderr. */
export function registerTemplates(options: CompileOptions): void {
  const compile: Compile = (file, module) => {
    const settings = {
      server: true,
      ...options,
      ...OFF_IN_NODE,
      host: { ...options.host, resolveAsset },
      lang: "js",
      module,
      sourceMap: true,
    } as const;
    const { code, map, warnings } = compileFile(file, settings, IN_NODE);
    for (const warning of warnings) printDiagnostic(warning);
    const sources = map!.sources.map((source) => pathToFileURL(path.resolve(source)).href);
    return inlineMap(code, { ...map!, sources });
  };
  process.setSourceMapsEnabled(true);
  hookRequire(compile);
  const { registerHooks } = Module as { registerHooks?: RegisterHooks };
  if (registerHooks) hookImportInPlace(compile, registerHooks);
  else hookImportOnThread(compile);
}
