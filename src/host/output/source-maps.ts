import path from "node:path";
import { pathToFileURL } from "node:url";
import type { SourceMap } from "../../compiler/options.js";
import { relativeUrl } from "../paths.js";

function sourceUrl(folder: string, file: string): string {
  const relative = relativeUrl(folder, file);
  // It is absolute where the file lies on another Windows drive.
  if (path.isAbsolute(relative)) return pathToFileURL(file).href;
  return relative.replace(/[#?%]/g, encodeURIComponent);
}

/** The map of the module `file`, with its sources named from `folder`. */
export function placeMap(map: SourceMap, file: string, folder: string): SourceMap {
  const sources = map.sources.map((source) => sourceUrl(folder, path.resolve(source)));
  return { ...map, file, sources };
}

/** The last line of a module, which leads to its map. */
export function mapComment(url: string): string {
  // In two parts, or tools would take this line for the comment of this very file.
  return `//# source${"MappingURL"}=${url}\n`;
}

/** The same for a style sheet. */
export const sheetMapComment = (url: string): string => `/*${mapComment(url).slice(2, -1)} */\n`;

export function inlineMap(code: string, map: SourceMap, comment = mapComment): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code.trimEnd()}\n${comment(`data:application/json;charset=utf-8;base64,${data}`)}`;
}
