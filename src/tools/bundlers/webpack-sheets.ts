// The loader for scoped styles. A template imports `./Card.pug.css?…!=!./Card.pug?…`, which reads the
// template but is matched as a CSS file, so the config's own rules for CSS apply. Before those, it goes
// through the rules below: this loader takes the sheet out, the config's loader for its language turns
// it into CSS, and this loader again scopes that.
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Compiler, RuleSetRule } from "webpack";
import type { Sheet } from "../../compiler/emit/styles/bundled.js";
import { relativeUrl } from "../../host/paths.js";
import { injectedSheet } from "./injected-sheet.js";
import { renderSheet, scoped, type PlacedSheet } from "./sheets.js";
import {
  buildOf,
  requestFor,
  resultOf,
  watch,
  type Loader,
  type LoaderOptions,
} from "./webpack-build.js";
import { preprocessorOf, takesStyles } from "./webpack-config.js";

interface Options extends LoaderOptions {
  /** `all` is for a language that the config has no loader for. */
  step: "extract" | "scope" | "all";
}

export const SHEET_QUERY = /[?&]pugm-sheet=/;

/** sass-loader tells the indented syntax by the file's extension, so `sass` is not among these. */
const PREPROCESSED = ["scss", "less", "styl", "stylus"];

export function sheetRequest(
  sheet: Sheet,
  isInjected: boolean,
  loader: Loader,
  compiler: Compiler,
): string {
  const { index, lang, file = loader.resourcePath } = sheet;
  const of = relativeUrl(path.dirname(file), loader.resourcePath);
  const query = new URLSearchParams({ "pugm-sheet": String(index), of, lang });
  const request = requestFor(file, loader);
  if (isInjected) return `${request}.pugm?${query}&inject!=!${request}?${query}&inject`;
  // A config may have a rule for Sass and none for CSS. Sass takes plain CSS too.
  const extension = takesStyles("css", compiler) || !takesStyles(lang, compiler) ? "css" : lang;
  return `${request}.${extension}?${query}!=!${request}?${query}`;
}

export function sheetRules(compiler: Compiler, options: LoaderOptions): RuleSetRule[] {
  const own = (step: Options["step"]): { loader: string; options: Options } => ({
    loader: fileURLToPath(import.meta.url),
    options: { ...options, step },
  });
  const preprocessed = PREPROCESSED.flatMap((lang): RuleSetRule[] => {
    const preprocessor = preprocessorOf(lang, compiler.options.module.rules);
    if (!preprocessor) return [];
    const use = [own("scope"), preprocessor, own("extract")];
    return [{ resourceQuery: new RegExp(`&lang=${lang}(&|$)`), enforce: "pre", use }];
  });
  const rest: RuleSetRule = { enforce: "pre", use: [own("all")] };
  return [{ resourceQuery: SHEET_QUERY, oneOf: [...preprocessed, rest] }];
}

/** The template is compiled again, since its module may have come from the bundler's cache. */
async function sheetOf(loader: Loader): Promise<PlacedSheet | undefined> {
  const { templates, compiler } = await loader.getOptions().project();
  const query = new URLSearchParams(loader.resourceQuery);
  const template = path.resolve(loader.context, query.get("of") ?? "");
  const sheets: Sheet[] = [];
  const build = { ...buildOf(loader, compiler), forced: { sourceMap: false } };
  build.importSheet = (sheet) => void sheets.push(sheet);
  const { dependencies } = await templates.compile(template, build);
  watch([template, ...dependencies], loader, compiler);
  const sheet = sheets[Number(query.get("pugm-sheet"))];
  return sheet && { ...sheet, file: sheet.file ?? template };
}

export default async function load(this: Loader<Options>, source: string): Promise<string> {
  const { step, project } = this.getOptions();
  const sheet = await sheetOf(this);
  // The template has a fault, which its own module reports.
  if (!sheet) return "";
  if (step === "extract") return sheet.text;

  const { compiler } = await project();
  const outcome = step === "scope" ? scoped(source, sheet) : renderSheet(sheet);
  if (outcome.error || !new URLSearchParams(this.resourceQuery).has("inject")) {
    return resultOf(outcome, this, compiler).code;
  }
  const result = await injectedSheet(outcome.result, sheet, buildOf(this, compiler));
  return resultOf({ ...outcome, result }, this, compiler).code;
}
