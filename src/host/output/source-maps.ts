import path from "node:path";
import type { SourceMap } from "../../compiler/options.js";
import { relativeUrl } from "../paths.js";

/** The map of the module `file`, with its sources named from `folder`. */
export function placeMap(map: SourceMap, file: string, folder: string): SourceMap {
  const sources = map.sources.map((source) =>
    relativeUrl(folder, path.resolve(source)).replace(/[#?%]/g, encodeURIComponent),
  );
  return { ...map, file, sources };
}

/** The code, with the comment that leads to its map. */
export function linkMap(code: string, url: string): string {
  // In two parts, or tools would take this line for the comment of this very file.
  return `${code.trimEnd()}\n//# source${"MappingURL"}=${url}\n`;
}

export function inlineMap(code: string, map: SourceMap): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  return linkMap(code, `data:application/json;charset=utf-8;base64,${data}`);
}
