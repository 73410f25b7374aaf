import type { Host, PartialHost } from "../compiler/host.js";
import { checkValue, type Rule } from "../compiler/settings.js";
import { fail } from "../diagnostics/diagnostic.js";
import { disk } from "./disk.js";

const FUNCTION: Rule = { expected: "a function", accepts: (value) => typeof value === "function" };

/** The answer of the user's host if it has one, and else the disk's. `null` is an answer. */
function orDisk<Args extends unknown[], Result>(
  host: PartialHost,
  own: ((...args: Args) => Result | undefined) | undefined,
  fallback: (...args: Args) => Result,
): (...args: Args) => Result {
  if (!own) return fallback;
  return (...args) => {
    const answer = own.apply(host, args);
    if (answer instanceof Promise) fail("host-promise", undefined, { name: fallback.name });
    return answer === undefined ? fallback(...args) : answer;
  };
}

/** A whole host from the `host` option. It may be an instance of a class, with other members too. */
export function completeHost(host: PartialHost | undefined): Host {
  if (!host) return disk;
  for (const name of Object.keys(disk))
    checkValue(`host.${name}`, Reflect.get(host, name), FUNCTION);
  return {
    readFile: orDisk(host, host.readFile, disk.readFile),
    listFolder: orDisk(host, host.listFolder, disk.listFolder),
    realPath: orDisk(host, host.realPath, disk.realPath),
    resolveInclude: orDisk(host, host.resolveInclude, disk.resolveInclude),
    resolveAsset: orDisk(host, host.resolveAsset, disk.resolveAsset),
    rewriteImport: orDisk(host, host.rewriteImport, disk.rewriteImport),
    loadPackage: orDisk(host, host.loadPackage, disk.loadPackage),
    cache: host.cache,
  };
}
