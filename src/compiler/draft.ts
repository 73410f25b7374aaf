import { Report } from "../diagnostics/report.js";
import { analyze } from "./analyze/index.js";
import { printForCheck } from "./emit/check/index.js";
import type { CheckText } from "./emit/check/mappings.js";
import type { Settings } from "./options.js";
import { parse } from "./parse/index.js";

/** What an editor needs of a template that may be half typed. */
export interface Draft {
  /** Absent where a limit, a cycle of includes or a very broken tree stopped the printing. */
  readonly checked: CheckText | undefined;
  /** Each file that it asked for, found or not. */
  readonly dependencies: readonly string[];
  /** The names that may or may not be fields of the data. TypeScript does not link them to one. */
  readonly ambiguousNames: ReadonlySet<string>;
}

/** The text for checking, whatever faults the template has. It never throws. */
export function draftTemplate(text: string, settings: Settings): Draft {
  const report = new Report();
  const ambiguousNames = new Set<string>();
  let checked: CheckText | undefined;
  try {
    const nodes = parse(text, settings, report);
    const analyzed = analyze(nodes, settings, report, { keepsUncalled: true });
    checked = printForCheck(analyzed, { path: settings.filename, text }, settings, report);
    const { drawVariables, references } = analyzed.scopes;
    for (const { name } of drawVariables) ambiguousNames.add(name);
    for (const { node, referent } of references.values()) {
      if (referent.kind === "field-or-global") ambiguousNames.add(node.name);
    }
  } catch {
    // `checkTemplate` meets the same fault, and reports it.
  }
  return { checked, dependencies: [...report.dependencies.keys()], ambiguousNames };
}
