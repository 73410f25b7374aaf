// The compiler's entry points for every tool: they check the options, and supply the disk.
import { compileTemplate, startCompile } from "../compiler/compile.js";
import type { PartialHost } from "../compiler/host.js";
import { includeRequests } from "../compiler/link/files.js";
import { readTemplate } from "../compiler/link/read.js";
import type { CompileOptions, CompileResult, Mode, Settings } from "../compiler/options.js";
import { checkOptions, OPTIONS, settingsOf } from "../compiler/settings.js";
import { fail } from "../diagnostics/diagnostic.js";
import { completeHost } from "./complete-host.js";
import { disk } from "./disk.js";

type Source = string | Uint8Array;

/** A host whose resolvers may answer with a promise, as a bundler's do. */
export interface AsyncHost extends Omit<PartialHost, "resolveInclude" | "resolveAsset"> {
  resolveInclude?(
    request: string,
    from: string | undefined,
  ): string | undefined | Promise<string | undefined>;
  resolveAsset?(
    request: string,
    from: string | undefined,
  ): string | null | undefined | Promise<string | null | undefined>;
}

export interface AsyncCompileOptions extends Omit<CompileOptions, "host"> {
  host?: AsyncHost;
}

export function checkedSettings(options: CompileOptions, mode: Mode | undefined): Settings {
  checkOptions(options, OPTIONS);
  return settingsOf(options, completeHost(options.host), mode);
}

function checkSource(source: Source): void {
  if (typeof source === "string" || ArrayBuffer.isView(source)) return;
  fail("invalid-option", undefined, { name: "source", given: typeof source, expected: "a string" });
}

export function compile(source: Source, options?: CompileOptions, mode?: Mode): CompileResult {
  checkSource(source);
  return compileTemplate(source, checkedSettings(options ?? {}, mode));
}

export function compileFile(file: string, options?: CompileOptions, mode?: Mode): CompileResult {
  const settings = checkedSettings({ ...options, filename: file }, mode);
  return compileTemplate(readTemplate(settings.host, file), settings);
}

/** Compiles once, and waits for the host to resolve the includes, at any depth, and the assets. */
export async function compileAsync(
  source: Source,
  options?: AsyncCompileOptions,
  mode?: Mode,
): Promise<CompileResult> {
  checkSource(source);
  // The host's own resolvers are replaced below, so the compiler never meets their promises.
  const checked = checkedSettings((options ?? {}) as CompileOptions, mode);
  const answers = new Map<string, string | undefined>();
  const assets = new Map<string, string | null>();
  const host = {
    ...checked.host,
    // With a cache, a file that is parsed to find its includes is not parsed again.
    cache: checked.host.cache ?? new Map(),
    resolveInclude: (request: string, from?: string) => answers.get(`${from}\0${request}`),
    resolveAsset: (request: string, from?: string) => assets.get(`${from}\0${request}`) ?? null,
  };
  const settings = { ...checked, host };
  for (const [request, from] of includeRequests(source, settings)) {
    const key = `${from}\0${request}`;
    if (!answers.has(key)) answers.set(key, await options?.host?.resolveInclude?.(request, from));
  }
  const { urls, finish } = startCompile(source, settings);
  for (const { path: request, span } of urls) {
    const from = span.file.path;
    const key = `${from}\0${request}`;
    if (assets.has(key)) continue;
    const answer = await options?.host?.resolveAsset?.(request, from);
    assets.set(key, answer === undefined ? disk.resolveAsset(request, from) : answer);
  }
  return finish();
}
