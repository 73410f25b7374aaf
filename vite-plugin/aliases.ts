import fs from "node:fs";
import path from "node:path";
import type { ResolvedConfig } from "vite";

/** The file that an `include` or `extends` path means under Vite's `resolve.alias`, if any. */
export function resolveAlias(
  request: string,
  { resolve, root }: ResolvedConfig,
): string | undefined {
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
