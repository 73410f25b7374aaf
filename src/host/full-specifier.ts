// In a file marked as an ES module, Node and webpack add no extension to an import, and look for no
// index file. These functions name the file that a bundler would otherwise have found.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { foldersUpFrom, isInside, realPathOf, relativeUrl, statOf } from "./paths.js";

const EXTENSIONS = [".js", ".mjs", ".cjs", ".ts", ".mts", ".jsx", ".tsx", ".json"];

const isFile = (file: string): boolean => statOf(file)?.isFile() === true;

/** `lib/util` as `lib/util.js` or `lib/util/index.js`. A path that leads to no file stays as it is. */
export function fullPath(target: string): string {
  if (isFile(target)) return target;
  const candidates = [target, path.join(target, "index")].flatMap((stem) =>
    EXTENSIONS.map((extension) => stem + extension),
  );
  return candidates.find(isFile) ?? target;
}

/** `lodash/get` as `lodash/get.js`, or `undefined` where the import needs no change. */
export function fullPackageSpecifier(specifier: string, from: string): string | undefined {
  const name = /^(@[^/]+\/[^/]+|[^@/][^/]*)\/./.exec(specifier)?.[1];
  if (!name) return undefined;
  const manifest = [...foldersUpFrom(path.dirname(from))]
    .map((folder) => path.join(folder, "node_modules", name, "package.json"))
    .find(isFile);
  if (!manifest) return undefined;
  try {
    // A package with `exports` says for itself which names it answers to.
    if (JSON.parse(fs.readFileSync(manifest, "utf8")).exports) return undefined;
    const folder = realPathOf(path.dirname(manifest));
    const file = createRequire(from).resolve(specifier);
    return isInside(folder, file) ? `${name}/${relativeUrl(folder, file)}` : undefined;
  } catch {
    // The user's bundler reports an import that leads nowhere.
    return undefined;
  }
}
