import path from "node:path";
import type { Host } from "../host.js";

function nameIn(manifest: string, host: Host): string {
  try {
    const content = host.readFile(manifest) ?? "";
    const text = typeof content === "string" ? content : new TextDecoder().decode(content);
    return String(JSON.parse(text).name ?? "");
  } catch {
    // A faulty package.json is for Node or the bundler to report.
    return "";
  }
}

/** A file's package and its path in there, which depend on neither the machine nor a tool's root. */
export function pathInPackage(file: string, host: Host): string | undefined {
  const real = host.realPath(path.resolve(file));
  for (let folder = path.dirname(real); ; folder = path.dirname(folder)) {
    if (host.listFolder(folder).includes("package.json")) {
      const name = nameIn(path.join(folder, "package.json"), host);
      return [name, ...path.relative(folder, real).split(path.sep)].join("/");
    }
    if (folder === path.dirname(folder)) return undefined;
  }
}
