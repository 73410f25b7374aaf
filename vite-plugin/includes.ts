import fs from "node:fs";
import path from "node:path";
import type { ResolvedConfig } from "vite";
import { isBareInclude } from "../src/host/imports.js";
import { asScript, hasTsconfigPaths } from "./tsconfig-paths.js";

/** The file that an `include` or `extends` path means under Vite's `resolve.alias`, if any. */
function resolveAlias(request: string, { resolve, root }: ResolvedConfig): string | undefined {
  const alias = resolve.alias.find(({ find }) =>
    typeof find === "string"
      ? request === find || request.startsWith(`${find}/`)
      : request.search(find) >= 0,
  );
  if (!alias) return undefined;
  const target = request.replace(alias.find, alias.replacement);
  // To Vite, `/src` is first of all a folder in the root.
  const inRoot = path.join(root, target);
  return !path.isAbsolute(target) || fs.existsSync(path.dirname(inRoot)) ? inRoot : target;
}

/** Resolves an include by an alias, or else by Pug's rules, or else as Vite resolves an import. */
export function includeResolver(
  vite: ResolvedConfig,
): (request: string, from?: string) => Promise<string | undefined> {
  // Unlike a hook's `this.resolve`, this never answers with a pre-bundled file.
  const resolve = vite.createResolver({ extensions: [], tryIndex: false });
  return async (request, from) => {
    const aliased = resolveAlias(request, vite);
    if (aliased || !isBareInclude(request, from)) return aliased;
    const importer = from && hasTsconfigPaths(vite) ? asScript(from) : from;
    const found = await resolve(request, importer).catch(() => undefined);
    return found && path.isAbsolute(found) ? found : undefined;
  };
}
