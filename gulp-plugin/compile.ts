import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type Vinyl from "vinyl";
import { ImportRewriter } from "../src/host/imports.js";
import { inlineMap, placeMap, sheetMapComment } from "../src/host/output/source-maps.js";
import { isInside, realPathOf, relativeUrl, statOf } from "../src/host/paths.js";
import { TEMPLATE_EXTENSION } from "../src/compiler/parse/extensions.js";
import { showPath } from "../src/host/terminal.js";
import { compile } from "../src/host/compile.js";
import { compileOptions, type Config } from "../src/host/config/index.js";
import { fail, type Diagnostic } from "../src/diagnostics/diagnostic.js";
import type { SourceMap } from "../src/compiler/options.js";
import type { Host } from "../src/compiler/host.js";
import type { GulpOptions } from "./options.js";

export interface Compiled {
  files: Vinyl[];
  warnings: Diagnostic[];
  /** The templates that it imports. */
  imports: string[];
}

/** Gulp 5 reads every file as UTF-8, which ruins any other encoding. Such a file is read again. */
function bytesOf({ contents, history: [original] }: Vinyl.BufferFile): Buffer {
  if (!contents.includes("\uFFFD") || !original || !statOf(original)?.isFile()) return contents;
  const onDisk = fs.readFileSync(original);
  const letters = (bytes: Buffer): string => bytes.toString().replace(/[\uFFFD\uFEFF]/g, "");
  return letters(onDisk) === letters(contents) ? onDisk : contents;
}

function applyMap(file: Vinyl, map: SourceMap): void {
  const apply = createRequire(import.meta.url)("vinyl-sourcemaps-apply") as (
    file: Vinyl,
    map: SourceMap,
  ) => void;
  apply(file, placeMap(map, relativeUrl(file.base, file.path), file.base));
}

function derive(file: Vinyl, extension: string, text: string): Vinyl {
  const derived = file.clone({ contents: false, deep: false });
  derived.extname = extension;
  derived.contents = Buffer.from(text);
  // dest() copies the time, and an output changes with its includes too.
  if (derived.stat) derived.stat.mtime = derived.stat.ctime = new Date();
  return derived;
}

/** The module of a template, its sheet and its declarations. Throws a PugmError. */
export function compileVinyl(
  file: Vinyl.BufferFile,
  config: Config,
  { outDir, ...own }: GulpOptions,
  cache: Host["cache"],
): Compiled {
  const source = path.resolve(file.path);
  const base = path.resolve(file.base);
  const outBase = outDir ? realPathOf(path.resolve(file.cwd, outDir)) : base;
  const outFolder = path.join(outBase, path.dirname(file.relative));
  const options = compileOptions(config, { filename: showPath(source) }, own);
  if (file.sourceMap) options.sourceMap = true;
  const { rewriteImport, templates } = new ImportRewriter({
    ...options,
    source,
    folder: outFolder,
    moduleOf(template) {
      const module = template.replace(TEMPLATE_EXTENSION, ".js");
      return isInside(base, module) ? path.join(outBase, path.relative(base, module)) : module;
    },
  });
  const cssFile = `${file.stem}.css`;
  const result = compile(
    bytesOf(file),
    { ...options, host: { cache, rewriteImport } },
    { cssFile },
  );
  const { code, map, css, cssMap, dependencies, warnings } = result;
  const mapped = (extension: string, text: string, own: SourceMap | null): Vinyl => {
    const output = derive(file, extension, text);
    if (own && file.sourceMap) applyMap(output, own);
    else if (own) {
      const placed = placeMap(own, output.basename, outFolder);
      const comment = extension === ".css" ? sheetMapComment : undefined;
      output.contents = Buffer.from(inlineMap(text, placed, comment));
    }
    return output;
  };
  const files = [mapped(options.lang === "ts" ? ".ts" : ".js", code, map)];
  if (css !== null) {
    const sheet = path.join(outFolder, cssFile);
    if (outDir && dependencies.includes(sheet)) {
      fail("output-overwrites-source", source, { output: showPath(sheet) });
    }
    files.push(mapped(".css", css, cssMap));
  }
  if ((own.dts ?? config.dts) !== false && options.lang !== "ts") {
    const declarations = derive(file, ".d.ts", result.dts);
    delete declarations.sourceMap;
    files.push(declarations);
  }
  for (const output of [file, ...files]) output.dependencies = dependencies;
  return { files, warnings, imports: [...templates] };
}
