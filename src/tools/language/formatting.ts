// Formats with `pugm/prettier`, by the project's Prettier options.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as Prettier from "prettier";
import type { FormattingOptions, TextEdit } from "vscode-languageserver";
import { foldersUpFrom, statOf } from "../../host/paths.js";
import type { File } from "./files.js";
import { editOf } from "./positions.js";
import { parsed } from "./syntax.js";

/** The project's Prettier if it is recent enough for the plugin, and else the one that pugm brings. */
async function prettierFor(file: string): Promise<typeof Prettier> {
  try {
    const entry = createRequire(file).resolve("prettier");
    const { default: own } = await import(pathToFileURL(entry).href);
    if (parseInt(own.version) >= 3) return own;
  } catch {
    // The project has none.
  }
  return import("prettier");
}

export async function format(file: File, editor: FormattingOptions): Promise<TextEdit[]> {
  // Its diagnostics already say why, and an editor may ask on each save.
  if (parsed(file).report.errors.length > 0) return [];
  const prettier = await prettierFor(file.path);
  const { default: plugin } = await import("../format/index.js");
  const ignorePath = [...foldersUpFrom(path.dirname(file.path))]
    .map((folder) => path.join(folder, ".prettierignore"))
    .find(statOf);
  if ((await prettier.getFileInfo(file.path, { ignorePath, resolveConfig: false })).ignored)
    return [];

  const config = await prettier.resolveConfig(file.path, { editorconfig: true, useCache: false });
  const options = config ?? { tabWidth: editor.tabSize, useTabs: !editor.insertSpaces };
  const text = await prettier
    // The editor decides on line ends, unless the config does.
    .format(file.text, { endOfLine: "auto", ...options, filepath: file.path, plugins: [plugin] })
    .catch((error: unknown) => {
      if (error instanceof SyntaxError && "loc" in error) return file.text;
      throw error;
    });
  return text === file.text ? [] : [editOf({ file, start: 0, end: file.text.length }, text)];
}
