import path from "node:path";
import { analyze } from "./analyze/index.js";
import { diagnose, PugmError } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import { generate } from "./emit/client/index.js";
import type { Module } from "./emit/client/module.js";
import { Names } from "./js/names.js";
import { camelCase, capitalised } from "./js/words.js";
import { lower } from "./lower/index.js";
import { resolveNames } from "./names/index.js";
import { optimize } from "./optimize/index.js";
import type { CompileResult, Settings } from "./options.js";
import { parse } from "./parse/index.js";
import { declarations } from "./emit/types/declarations.js";

function run(source: string | Uint8Array, settings: Settings, report: Report): CompileResult {
  const names = new Names();
  const component = names.create(componentName(settings.filename));
  const template = analyze(parse(source, settings, report), report, settings.directives);
  const view = lower(template, names, settings, report);
  const builders = settings.optimize ? optimize(view, names) : [];
  const code = { setup: template.setup, builders, view, component };
  const resolution = resolveNames(code, names, report, settings);
  if (report.errors[0]) throw new PugmError(report.errors[0]);
  const module: Module = { ...code, settings, names, resolution, doctype: template.doctype };
  const { code: text, map } = generate(module);
  return {
    code: text,
    // Not a getter: V8 would keep each compile's trees alive until a full collection.
    dts: declarations(module),
    map,
    dependencies: [...report.dependencies.keys()],
    warnings: report.warnings,
  };
}

const componentName = (filename = ""): string =>
  capitalised(camelCase(path.parse(filename).name, "View"));

/** Text in, text out. Every other file comes through `settings.host`. */
export function compileTemplate(source: string | Uint8Array, settings: Settings): CompileResult {
  const report = new Report();
  try {
    return run(source, settings, report);
  } catch (thrown) {
    const isOverflow = thrown instanceof RangeError && thrown.message.includes("call stack");
    const error = isOverflow ? new PugmError(diagnose("too-complex", settings.filename)) : thrown;
    // A crash on a tree with holes is no news: the errors that made the holes are.
    throw report.failure(error instanceof PugmError ? error : undefined) ?? error;
  }
}
