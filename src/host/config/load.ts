import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { types } from "node:util";
import { fail } from "../../diagnostics/diagnostic.js";
import { checkOptions } from "../../compiler/settings.js";
import { CONFIG_OPTIONS } from "./options.js";
import type { Config } from "./define.js";
import { failToLoad, placeOfOption } from "./faults.js";
import { findConfig } from "./find.js";

const require = createRequire(import.meta.url);

/** How often each config was loaded. Node never forgets an ES module, so each load needs a new URL. */
const loads = new Map<string, number>();

/** The config file that applies: the one named, else the nearest, if any. */
export function configPath(cwd: string, explicitPath?: string): string | undefined {
  if (explicitPath === undefined) return findConfig(cwd);
  const file = path.resolve(cwd, explicitPath);
  if (!fs.existsSync(file)) fail("config-not-found", file);
  return file;
}

function configOf(file: string, loaded: unknown): Config {
  let config = loaded;
  while (types.isModuleNamespaceObject(config) || (config as { __esModule?: true })?.__esModule) {
    config = (config as { default?: unknown }).default;
  }
  if (Object.prototype.toString.call(config) !== "[object Object]") fail("config-not-object", file);
  const checked = config as Config;
  checkOptions(checked, CONFIG_OPTIONS, (name) => placeOfOption(file, name));
  if (checked.basedir === undefined) return { ...checked };
  return { ...checked, basedir: path.resolve(path.dirname(file), checked.basedir) };
}

async function evaluate(file: string): Promise<unknown> {
  const count = loads.get(file) ?? 0;
  loads.set(file, count + 1);
  try {
    // Unlike import(), require() does not warn about a package.json with no "type".
    if (count === 0) return require(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_REQUIRE_ASYNC_MODULE") throw error;
  }
  delete require.cache[require.resolve(file)];
  return import(/* @vite-ignore */ `${pathToFileURL(file).href}?load=${count}`);
}

/**
 * The checked options of the config that applies in `cwd`, read afresh, or `{}` without one.
 * Throws a PugmError. Pass the result through `compileOptions` before compiling with it.
 */
export async function loadConfig(cwd: string, explicitPath?: string): Promise<Config> {
  const file = configPath(cwd, explicitPath);
  if (!file) return {};
  return configOf(file, await evaluate(file).catch((error: unknown) => failToLoad(file, error)));
}

/** The same for callers that cannot wait. It reads a file once, and refuses a top-level `await`. */
export function loadConfigSync(cwd: string, explicitPath?: string): Config {
  const file = configPath(cwd, explicitPath);
  if (!file) return {};
  let loaded: unknown;
  try {
    loads.set(file, loads.get(file) ?? 1);
    loaded = require(file);
  } catch (error) {
    failToLoad(file, error);
  }
  return configOf(file, loaded);
}
