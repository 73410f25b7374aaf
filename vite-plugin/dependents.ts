import type { EnvironmentModuleNode, HotUpdateOptions, DevEnvironment } from "vite";
import { isTemplate } from "../src/compiler/parse/extensions.js";
import { slashed } from "../src/tools/bundlers/index.js";

/**
 * Which templates read which files. Vite's graph learns of an include only from a compile that
 * succeeds, and so could not tell when a broken or missing one is mended.
 */
export class Dependents {
  private readonly read = new Map<string, Set<string>>();

  set(template: string, dependencies: string[]): void {
    this.read.set(template, new Set([template, ...dependencies.map(slashed)]));
  }

  /** Whether a file has been compiled as a template of its own. */
  has(template: string): boolean {
    return this.read.has(template);
  }

  /** The modules that a change affects, or nothing if no template has read the file. */
  affectedBy(
    { file, modules }: HotUpdateOptions,
    { moduleGraph }: DevEnvironment,
  ): EnvironmentModuleNode[] | undefined {
    const templates = [...this.read].filter(([, files]) => files.has(file));
    if (templates.length === 0 && !isTemplate(file)) return undefined;
    const readers = templates.flatMap(([name]) => [...(moduleGraph.getModulesByFile(name) ?? [])]);
    // Vite takes a module that has never compiled for one that no page has asked for.
    for (const reader of readers) reader.isSelfAccepting ??= false;
    // An include that nothing uses any more would count as a dead end, and reload the page.
    const used = modules.filter((module) => module.importers.size > 0 || !isTemplate(file));
    return [...new Set([...readers, ...used])];
  }
}
