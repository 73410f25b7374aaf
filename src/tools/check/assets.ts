// How a check finds the files that URLs in markup name, with no bundler to ask.
import path from "node:path";
import type { Host } from "../../compiler/host.js";
import { disk } from "../../host/disk.js";
import { foldersUpFrom, statOf } from "../../host/paths.js";

const BUNDLER_CONFIG = /^(vite|webpack|rspack|rsbuild|rollup|rolldown)\.config\.[cm]?[jt]s$/;

/** The bundlers that have a config in the package that holds a folder. */
export function bundlersOf(start: string): string[] {
  const bundlers: string[] = [];
  for (const folder of foldersUpFrom(start)) {
    bundlers.push(...disk.listFolder(folder).flatMap((one) => BUNDLER_CONFIG.exec(one)?.[1] ?? []));
    if (statOf(path.join(folder, "package.json"))) break;
  }
  return bundlers;
}

const isBundled = (file: string): boolean =>
  bundlersOf(path.dirname(path.resolve(file))).length > 0;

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
