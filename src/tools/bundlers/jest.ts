// pugm/jest: a transform that compiles templates.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import path from "node:path";
import type { PartialHost } from "../../compiler/host.js";
import { readTemplate } from "../../compiler/link/read.js";
import type { CompileResult } from "../../compiler/options.js";
import { checkOptions, isGlobalName } from "../../compiler/settings.js";
import { formatDiagnostic } from "../../diagnostics/diagnostic.js";
import { compile } from "../../host/compile.js";
import {
  compileOptions,
  CONFIG_OPTIONS,
  loadConfigSync,
  type Config,
} from "../../host/config/index.js";
import { disk } from "../../host/disk.js";
import { isPugmError } from "../../host/errors.js";
import { isBareInclude } from "../../host/imports.js";
import { relativeUrl } from "../../host/paths.js";
import { printDiagnostic, showPath } from "../../host/terminal.js";

/** The part of Jest's `TransformOptions` that matters here. */
export interface Call {
  readonly config: {
    readonly rootDir: string;
    readonly globals: Record<string, unknown>;
    readonly moduleNameMapper: readonly (readonly [string, string | string[]])[];
  };
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM: boolean;
}

export interface Transformer {
  getCacheKey(text: string, file: string, call: Call): string;
  process(text: string, file: string, call: Call): Pick<CompileResult, "code" | "map">;
}

/** The file that `moduleNameMapper` makes of an alias such as `@/parts/_nav.pug`. */
function mapped(request: string, { config }: Call): string | undefined {
  for (const [pattern, targets] of config.moduleNameMapper) {
    const match = new RegExp(pattern).exec(request);
    const [target] = [targets].flat();
    if (!match || target === undefined) continue;
    return path.resolve(
      config.rootDir,
      target.replace(/\$(\d+)/g, (_, group) => match[group] ?? ""),
    );
  }
  return undefined;
}

function compileFor(file: string, call: Call, own: Config): CompileResult {
  const { rootDir, globals } = call.config;
  const options = compileOptions(
    {
      basedir: rootDir,
      dev: true,
      assets: true,
      globals: Object.keys(globals).filter(isGlobalName),
    },
    loadConfigSync(rootDir),
    { ...own, basedir: own.basedir && path.resolve(rootDir, own.basedir) },
    { filename: file, lang: "js", module: call.supportsStaticESM ? "esm" : "cjs", sourceMap: true },
  );
  const host: PartialHost = {
    resolveInclude: (request, from) =>
      isBareInclude(request, from)
        ? (mapped(request, call) ?? inPackage(request, from))
        : undefined,
    resolveAsset: (request) => (/^[./]/.test(request) ? undefined : mapped(request, call)),
  };
  // jsdom lays nothing out, so elements get their scope class, and a sheet only if it is asked for.
  const bundler = {
    path: relativeUrl(rootDir, file),
    isServing: false,
    importSheet: () => undefined,
  };
  try {
    // No file is loaded in a test, so a URL stays as written, and `require()` gives its argument.
    return compile(
      readTemplate(disk, file),
      { ...options, host },
      { importAsset: () => undefined, bundler: options.css === "inject" ? undefined : bundler },
    );
  } catch (error) {
    if (!isPugmError(error)) throw error;
    const message = formatDiagnostic(error, showPath);
    throw Object.assign(new Error(message), { stack: message });
  }
}

function inPackage(request: string, from = "template"): string | undefined {
  try {
    return createRequire(path.resolve(from)).resolve(request);
  } catch {
    return undefined;
  }
}

function createTransformer(options: Config = {}): Transformer {
  checkOptions(options, CONFIG_OPTIONS);
  let last: { file: string; result: CompileResult } | undefined;
  return {
    // The key is made from the output, so it covers includes, filters, the config and pugm itself.
    // A compile takes milliseconds, and what the cache saves is Jest's work for coverage.
    getCacheKey(_text, file, call) {
      const result = compileFor(file, call, options);
      last = { file, result };
      for (const warning of result.warnings) printDiagnostic(warning);
      const inputs = [file, result.code, result.map, call.configString, call.instrument];
      return createHash("sha256").update(JSON.stringify(inputs)).digest("hex").slice(0, 32);
    },
    process(_text, file, call) {
      const { code, map } = last?.file === file ? last.result : compileFor(file, call, options);
      last = undefined;
      return { code, map };
    },
  };
}

const transform = { createTransformer };

// The second name is what Node's require() returns.
export { transform as default, transform as "module.exports" };
