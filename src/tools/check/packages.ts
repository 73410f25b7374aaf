import path from "node:path";
import { foldersUpFrom, realPathOf, statOf } from "../../host/paths.js";

/** An installed package, or a file in one, as seen from `folder`. */
export const findPackage = (name: string, folder: string): string | undefined =>
  [...foldersUpFrom(folder)].map((above) => path.join(above, "node_modules", name)).find(statOf);

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/**
 * The `paths` to the types that compiled templates import, where `root` cannot reach them. pugm
 * brings Mithril's types, but a package manager need not put them in the project's node_modules.
 */
export function pathsToOwnTypes(root: string): Record<string, string[]> {
  const paths: Record<string, string[]> = {};
  const types = findPackage("@types/mithril", import.meta.dirname);
  if (types && !findPackage("@types/mithril", root)) {
    const inTypes = (name: string): string => path.join(realPathOf(types), name);
    paths.mithril = [inTypes("index.d.ts")];
    paths["mithril/*.js"] = [inTypes("*.d.ts")];
    paths["mithril/*"] = [inTypes("*.d.ts"), inTypes("*/index.d.ts")];
  }
  if (!findPackage("pugm", root)) {
    paths["pugm/internal"] = [path.join(import.meta.dirname, "../../runtime/internal.d.ts")];
    paths["pugm/runtime"] = [path.join(import.meta.dirname, "../../runtime/index.d.ts")];
  }
  return paths;
}
