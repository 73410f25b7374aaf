// Includes that a bundler finds: through an alias, which the tsconfig's `paths` repeat, or in a package.
import path from "node:path";
import { statOf } from "../../host/paths.js";
import type { Host } from "../../compiler/host.js";
import { isBareInclude } from "../../host/imports.js";
import { findPackage } from "./packages.js";
import type { Tsconfig } from "./tsconfig.js";

function aliased(request: string, paths: Tsconfig["paths"]): string[] {
  return Object.entries(paths).flatMap(([pattern, targets]) => {
    const [start = "", end] = pattern.split("*");
    if (end === undefined) return request === pattern ? targets : [];
    if (!request.startsWith(start) || !request.endsWith(end)) return [];
    const middle = request.slice(start.length, request.length - end.length);
    return targets.map((target) => target.replace("*", () => middle));
  });
}

export const includesOf =
  (config: Pick<Tsconfig, "paths"> | undefined): Host["resolveInclude"] =>
  (request, from = "") => {
    const folder = path.dirname(path.resolve(from));
    if (!isBareInclude(request, from)) return undefined;
    return aliased(request, config?.paths ?? {}).find(statOf) ?? findPackage(request, folder);
  };
