// Tailwind finds classes by their looks, and misses some of Pug's: `p.flex#id`, `p.flex&attributes(a)`,
// `class={flex:a}`, and any shorthand in a .jade file. So the plugin lists the classes of the
// templates in a file, and names that file as one more `@source` in the sheet that imports Tailwind.
import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { glob } from "tinyglobby";
import type { ResolvedConfig, ViteDevServer } from "vite";
import { isTemplate } from "../src/compiler/parse/extensions.js";
import { classesIn } from "../src/compiler/class-names.js";
import { writeAtomically } from "../src/host/output/write.js";
import { isInside, statOf } from "../src/host/paths.js";
import { slashed } from "../src/tools/bundlers/index.js";

export const CSS_ID = /\.css(?:\?(?:direct|inline)?)?$/;

const UTILITIES =
  /@import\s+(?:url\()?["']tailwindcss(?:\/(?:utilities|index)(?:\.css)?)?["']|@tailwind\s+utilities/;
const IMPORT = /@import\s+(?:url\()?["']([^"']+)["']/g;
const SOURCE = /(?:@source\s+|\bsource\(\s*)["']([^"']+)["']/g;

export const usesTailwind = ({ plugins }: ResolvedConfig): boolean =>
  plugins.some(({ name }) => name.startsWith("@tailwindcss/vite"));

export class TailwindClasses {
  private readonly known = new Map<string, { time: number; classes: string[] }>();
  private readonly resolve: ReturnType<ResolvedConfig["createResolver"]>;

  constructor(private readonly vite: ResolvedConfig) {
    const options = { extensions: [".css"], mainFields: ["style"], conditions: ["style"] };
    this.resolve = vite.createResolver({ ...options, preferRelative: true, tryIndex: false });
  }

  /** The text of a sheet with the list among its sources, if Tailwind makes utilities for it. */
  async load(id: string, devServer: ViteDevServer | undefined): Promise<string | undefined> {
    const file = id.replace(/\?.*/s, "");
    const { command, server, root, cacheDir } = this.vite;
    const isAllowed = server.fs.allow.some((folder) =>
      isInside(path.resolve(folder), path.resolve(file)),
    );
    if ((command === "serve" && !isAllowed) || !statOf(file)?.isFile()) return undefined;
    const sheets = await this.withImports(file);
    if (![...sheets.values()].some((text) => UTILITIES.test(text))) return undefined;
    // Vite watches a file outside its root only if it has loaded the file itself.
    devServer?.watcher.add(file);

    const sources = [...sheets].flatMap(([sheet, text]) =>
      Array.from(text.matchAll(SOURCE), ([, source = ""]) =>
        path.resolve(path.dirname(sheet), picomatch.scan(source).base),
      ),
    );
    const templates = await Promise.all([root, ...sources].map(templatesUnder));
    const classes = new Set(templates.flat().flatMap((template) => this.classesOf(template)));
    const list = path.join(
      cacheDir,
      "pugm",
      `${path.relative(root, file).replace(/\W/g, "-")}.txt`,
    );
    writeAtomically(list, `${[...classes].sort().join("\n")}\n`);
    return `${sheets.get(file)}\n@source ${JSON.stringify(slashed(list))};\n`;
  }

  /** The text of a sheet and of those that it imports, by file. */
  private async withImports(file: string): Promise<Map<string, string>> {
    const sheets = new Map([[file, fs.readFileSync(file, "utf8")]]);
    for (const [importer, text] of sheets) {
      for (const [, request = ""] of text.matchAll(IMPORT)) {
        if (/^tailwindcss\b/.test(request)) continue;
        const found = await this.resolve(request, importer).catch(() => undefined);
        if (!found || sheets.has(found) || !statOf(found)?.isFile()) continue;
        sheets.set(found, fs.readFileSync(found, "utf8"));
      }
    }
    return sheets;
  }

  private classesOf(template: string): string[] {
    const time = statOf(template)?.mtimeMs;
    if (time === undefined) return [];
    let entry = this.known.get(template);
    if (entry?.time !== time) {
      entry = { time, classes: classesIn(fs.readFileSync(template), template) };
      this.known.set(template, entry);
    }
    return entry.classes;
  }
}

async function templatesUnder(place: string): Promise<string[]> {
  const files = statOf(place)?.isDirectory()
    ? await glob("**/*", { cwd: place, absolute: true, ignore: ["**/node_modules/**"] })
    : [place];
  return files.filter(isTemplate);
}
