import { PugmError } from "../diagnostics/diagnostic.js";
import { analyze } from "./analyze/index.js";
import { withReport } from "./compile.js";
import { printForCheck } from "./emit/check/index.js";
import type { CheckText } from "./emit/check/mappings.js";
import { checkStyles } from "./emit/styles/index.js";
import { emitDeclarations } from "./emit/types/declarations.js";
import { lower } from "./lower/index.js";
import { namesFor } from "./lower/names.js";
import type { CompileResult, Settings } from "./options.js";
import { parse } from "./parse/index.js";
import { toSourceFile } from "./parse/source.js";

export type CheckResult = CheckText & Pick<CompileResult, "dts" | "dependencies" | "warnings">;

/** A compile that gives the text for checking in place of the module. It finds the same faults. */
export function checkTemplate(source: string | Uint8Array, settings: Settings): CheckResult {
  return withReport(settings, (report) => {
    const analyzed = analyze(parse(source, settings, report), settings, report);
    // Lowering changes the user's code in place, so the text is printed first.
    const file = toSourceFile(source, settings.filename, () => {});
    const text = printForCheck(analyzed, file, settings, report);
    const names = namesFor(analyzed);
    const view = lower(analyzed, names, settings, report);
    const { styles } = analyzed.template;
    if (styles) checkStyles(styles, view.scoped, report);
    if (report.errors[0]) throw new PugmError(report.errors[0]);

    const dts = emitDeclarations({ ...analyzed, settings, names, view });
    return {
      ...text,
      dts,
      dependencies: [...report.dependencies.keys()],
      warnings: report.warnings,
    };
  });
}
