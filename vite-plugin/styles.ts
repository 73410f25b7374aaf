// Each scoped style of a template is a module of its own, such as `Card.pug?pugm-sheet=…&lang.scss`.
// Vite turns it into CSS like any other, and the plugin then scopes the result.
import path from "node:path";
import type { ResolvedConfig, Rollup } from "vite";
import { scopeSheet, type Sheet } from "../src/compiler/emit/styles/bundled.js";
import { diagnose } from "../src/diagnostics/diagnostic.js";
import { slashed, type Build } from "../src/tools/bundlers/index.js";

export const SHEET_ID = /[?&]pugm-sheet=([\w-]+)/;

export class Sheets {
  /** By the key in their ids. */
  private readonly sheets = new Map<string, Sheet>();
  /** By template: the ids that its last compile imported. */
  private readonly ids = new Map<string, string[]>();

  constructor(private readonly vite: ResolvedConfig) {}

  idsOf(template: string): readonly string[] {
    return this.ids.get(template) ?? [];
  }

  /** Takes the sheets of one compile. */
  importerFor(template: string): Build["importSheet"] {
    const ids: string[] = [];
    this.ids.set(template, ids);
    return (sheet, isInjected) => {
      const key = `${sheet.scope}-${sheet.index}`;
      const file = slashed(path.resolve(sheet.file ?? template));
      const id = `${file}?${isInjected ? "inline&" : ""}pugm-sheet=${key}&lang.${sheet.lang}`;
      this.sheets.set(key, sheet);
      ids.push(id);
      return id;
    };
  }

  private sheetOf(id: string): Sheet | undefined {
    return this.sheets.get(SHEET_ID.exec(id)?.[1] ?? "");
  }

  /** A page from before a restart may ask for a sheet that no template has given yet. */
  load(id: string): string {
    return this.sheetOf(id)?.text ?? "";
  }

  scope(context: Rollup.PluginContext, css: string, id: string): Rollup.TransformResult {
    const sheet = this.sheetOf(id);
    if (!sheet) return undefined;
    try {
      const scoped = scopeSheet(css, sheet, { from: id, sourceMap: this.vite.css.devSourcemap });
      return { code: scoped.css, map: scoped.map ?? { mappings: "" } };
    } catch (error) {
      if (!(error instanceof Error && "reason" in error)) throw error;
      // Its line is one of what Sass has made, and would mislead.
      const { message, code } = diagnose("invalid-css", sheet.file, { reason: `${error.reason}` });
      return context.error(`${message} [${code}]`);
    }
  }
}
