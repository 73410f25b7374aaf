import { diagnose, PugmError } from "../diagnostics/diagnostic.js";
import { Report } from "../diagnostics/report.js";
import { urlsIn, type AssetUrl } from "./analyze/assets.js";
import { analyze, type Analyzed } from "./analyze/index.js";
import { emitClient } from "./emit/client/index.js";
import { copyView } from "./emit/server/copy.js";
import { emitStyles } from "./emit/styles/index.js";
import { emitDeclarations } from "./emit/types/declarations.js";
import { lower } from "./lower/index.js";
import { namesFor } from "./lower/names.js";
import { optimize } from "./optimize/index.js";
import { findInspected } from "./optimize/inspected.js";
import { fillSelectors } from "./optimize/selector.js";
import type { CompileResult, Settings } from "./options.js";
import { parse } from "./parse/index.js";

function generate(analyzed: Analyzed, settings: Settings, report: Report): CompileResult {
  const names = namesFor(analyzed);
  const view = lower(analyzed, names, settings, report);
  const written = analyzed.template.styles;
  const styles = written && emitStyles(written, view.scoped, settings, report);
  if (report.errors[0]) throw new PugmError(report.errors[0]);
  const inspected = settings.optimize ? findInspected(view) : undefined;
  // This changes the order of attributes, which the server's copy must have too.
  if (inspected) fillSelectors(view, inspected);
  const serverView = settings.server && !settings.hot ? copyView(view, analyzed.scopes) : undefined;
  const ownsHook = settings.hot || analyzed.scopes.instance.bindings.has("onbeforeupdate");
  if (inspected) optimize(view, inspected, ownsHook);

  const module = { settings, names, view, serverView, styles, ...analyzed };
  // The declarations come first, since TypeScript output adds types to the same nodes.
  const dts = emitDeclarations(module);
  const { code, map } = emitClient(module);
  const dependencies = [...report.dependencies.keys()];
  const css = (settings.css === "external" ? styles?.css : undefined) ?? null;
  const cssMap = (settings.sourceMap ? styles?.map : undefined) ?? null;
  return { code, dts, map, css, cssMap, dependencies, warnings: report.warnings };
}

/** A compile in two steps. In between, a bundler has time to find the files that the URLs name. */
export function startCompile(
  source: string | Uint8Array,
  settings: Settings,
): { urls: AssetUrl[]; finish(): CompileResult } {
  return withReport(settings, (report) => {
    const analyzed = analyze(parse(source, settings, report), settings, report);
    return {
      urls: urlsIn(analyzed.scopes.assets),
      finish: () => withReport(settings, () => generate(analyzed, settings, report), report),
    };
  });
}

/** Text in, text out. Every other file comes through `settings.host`. */
export const compileTemplate = (source: string | Uint8Array, settings: Settings): CompileResult =>
  startCompile(source, settings).finish();

/** Runs some phases. If they fail, the error that it throws has all that they reported. */
export function withReport<Result>(
  settings: Settings,
  phases: (report: Report) => Result,
  report = new Report(),
): Result {
  try {
    return phases(report);
  } catch (thrown) {
    const isOverflow = thrown instanceof RangeError && thrown.message.includes("call stack");
    const error = isOverflow ? new PugmError(diagnose("too-complex", settings.filename)) : thrown;
    // A crash on a tree with holes is no news: the errors that made the holes are.
    throw report.failure(error instanceof PugmError ? error : undefined) ?? error;
  }
}
