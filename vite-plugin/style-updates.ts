// An edit that changes only styles gives a page new sheets, and leaves its templates running.
import type { DevEnvironment, EnvironmentModuleNode } from "vite";
import { isTemplate } from "../src/compiler/parse/extensions.js";
import type { Compiler } from "./compiler.js";

const STYLE_FILE = /\.(css|scss|sass|less|styl|stylus|pcss|postcss|sss)(\?|$)/;

/** The modules to update, out of those that an edit reaches through templates. */
export async function styleUpdates(
  affected: readonly EnvironmentModuleNode[],
  environment: DevEnvironment,
  compiler: Compiler,
): Promise<EnvironmentModuleNode[]> {
  const modules = new Set(affected);
  for (const module of affected) {
    const { id, file, importers } = module;
    if (!file) continue;
    // A sheet that a page has imported takes its own updates. One that is only included does not.
    const isIncludedSheet = STYLE_FILE.test(file) && !module.isSelfAccepting && !id?.includes("?");
    if (!isIncludedSheet && (id ? !compiler.fileOf(id) : !isTemplate(file))) continue;
    // An included file would lead to each template that reads it, and those are listed already.
    const isIncluded = !compiler.dependents.has(file);
    for (const importer of importers) {
      // Tailwind's sheet depends on every template, but Vite stops at one that updates itself.
      const isNeeded = isIncluded
        ? !compiler.fileOf(importer.id ?? "")
        : STYLE_FILE.test(importer.id ?? "");
      if (isNeeded) modules.add(importer);
    }
    if (isIncluded || (await compiler.refreshSheets(file, environment))) modules.delete(module);
    for (const sheet of compiler.sheets.idsOf(file)) {
      const found = environment.moduleGraph.getModuleById(sheet);
      if (found) modules.add(found);
    }
  }
  return [...modules];
}
