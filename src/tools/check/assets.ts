// How a check finds the files that URLs in markup name, with no bundler to ask.
import path from "node:path";
import type { Host } from "../../compiler/host.js";
import { disk } from "../../host/disk.js";
import { foldersUpFrom, statOf } from "../../host/paths.js";

const BUNDLER_CONFIG = /^(vite|webpack|rspack|rsbuild|rollup|rolldown)\.config\.[cm]?[jt]s$/;

/** Whether the package that holds the file has a bundler's config. */
function isBundled(file: string): boolean {
  for (const folder of foldersUpFrom(path.dirname(path.resolve(file)))) {
    if (disk.listFolder(folder).some((name) => BUNDLER_CONFIG.test(name))) return true;
    if (statOf(path.join(folder, "package.json"))) break;
  }
  return false;
}

/**
 * Only a relative path with an extension can be known to be missing: a bundler may find any other.
 * Where `assets` is not set, it is on under a bundler, and otherwise the page resolves the URL.
 */
export const assetResolver =
  (assets: boolean | undefined): Host["resolveAsset"] =>
  (request, from) => {
    if (!from || !/^\.\.?\//.test(request) || !path.extname(request)) return request;
    return disk.resolveAsset(request, from) ?? ((assets ?? isBundled(from)) ? null : request);
  };
