// The module that gives a component the text of its sheet, under `css: "inject"`.
import { assetOf, parseUrl } from "../../compiler/analyze/assets.js";
import { diagnose, type Where } from "../../diagnostics/diagnostic.js";
import { placeIn, type PlacedSheet, type Rendered } from "./sheets.js";
import { resolveAsset, type Build } from "./templates.js";

/** A `url()` with its quote and its content, or an `@import`. Comments and strings hide both. */
const TOKEN =
  /\/\*.*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(@import)\b|\burl\(\s*(["']?)(.*?)\2\s*\)/gis;

function placeOf(text: string, sheet: PlacedSheet): Where {
  const index = sheet.text.indexOf(text);
  const lines = sheet.text.slice(0, index).split("\n");
  return index < 0
    ? sheet.file
    : placeIn(sheet.file, lines.length, (lines.at(-1)?.length ?? 0) + 1);
}

/** An injected sheet's URLs would start from the page, so the files that they name are imported. */
export async function injectedSheet(
  { code: css, warnings: earlier }: Rendered,
  sheet: PlacedSheet,
  build: Build,
): Promise<Rendered> {
  const warnings = [...earlier];
  const imports: string[] = [];
  const pieces: string[] = [];
  let end = 0;
  for (const { 0: token, 1: isImport, 3: written, index } of css.matchAll(TOKEN)) {
    if (isImport) warnings.push(diagnose("import-in-scoped-style", placeOf(token, sheet)));
    const url = written ? parseUrl(written) : undefined;
    if (!url) continue;
    const file = await resolveAsset(url.path, sheet.file, build);
    if (!file) {
      const values = { path: url.path, hint: "" };
      if (url.isRelative) warnings.push(diagnose("asset-not-found", placeOf(token, sheet), values));
      continue;
    }
    const { asset, suffix } = assetOf(file, url);
    const name = `url${imports.length}`;
    imports.push(`import ${name} from ${JSON.stringify(build.importAsset(asset))};`);
    // A string in JSON is one in CSS too, for all that a URL may hold.
    const quoted = `JSON.stringify(${name} + ${JSON.stringify(suffix)})`;
    pieces.push(JSON.stringify(`${css.slice(end, index)}url(`), quoted);
    end = index + token.length - 1;
  }
  pieces.push(JSON.stringify(css.slice(end)));
  return { code: [...imports, `export default ${pieces.join(" + ")};`].join("\n"), warnings };
}
