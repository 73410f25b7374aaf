// The loader for templates that the plugins for webpack and Rspack add.
import type { CompileResult } from "../../compiler/options.js";
import { buildOf, resultOf, type Loader } from "./webpack-build.js";
import { sheetRequest } from "./webpack-sheets.js";

async function compile(loader: Loader, source: Buffer): Promise<CompileResult> {
  const { templates, compiler } = await loader.getOptions().project();
  const build = buildOf(loader, compiler);
  build.importSheet = (sheet, isInjected) => sheetRequest(sheet, isInjected, loader, compiler);
  return resultOf(await templates.compile(loader.resourcePath, build, source), loader, compiler);
}

export default function load(this: Loader, source: Buffer): void {
  const done = this.async();
  compile(this, source).then(({ code, map }) => done(null, code, map ?? undefined), done);
}

/** Asks for bytes, since the compiler knows more encodings than UTF-8. */
export const raw = true;
