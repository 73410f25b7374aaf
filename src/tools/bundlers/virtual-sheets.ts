import path from "node:path";
import type { Sheet } from "../../compiler/emit/styles/bundled.js";
import { injectedSheet } from "./injected-sheet.js";
import { renderSheet, type PlacedSheet, type Rendered } from "./sheets.js";
import type { Build, Outcome } from "./templates.js";

/**
 * The sheets of Rollup and esbuild, as modules that are no files. Both load every template in every
 * build, and before its imports, so a sheet is always here when it is asked for.
 */
export class VirtualSheets {
  private readonly sheets = new Map<string, { sheet: PlacedSheet; isInjected: boolean }>();

  /** The name lies in the folder of the text, where other plugins start its relative URLs. */
  add(template: string, given: Sheet, isInjected: boolean): string {
    const sheet = { ...given, file: given.file ?? template };
    const { scope, index } = sheet;
    const name = `${path.parse(template).name}-${scope}-${index}.${isInjected ? "js" : "css"}`;
    const id = path.join(path.dirname(sheet.file), name);
    this.sheets.set(id, { sheet, isInjected });
    return id;
  }

  has(id: string): boolean {
    return this.sheets.has(id);
  }

  /** CSS, or for a name that ends in `.js`, a module that exports it. */
  async load(id: string, build: Build): Promise<Outcome<Rendered>> {
    const { sheet, isInjected } = this.sheets.get(id) ?? {};
    if (!sheet) throw new Error(`No template has the sheet ${id}.`);
    const outcome = renderSheet(sheet);
    if (outcome.error || !isInjected) return outcome;
    return { ...outcome, result: await injectedSheet(outcome.result, sheet, build) };
  }
}
