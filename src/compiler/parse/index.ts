import type { Report } from "../../diagnostics/report.js";
import type { Settings } from "../options.js";
import { checkSourceSize } from "./limits.js";
import { link } from "../link/link.js";
import { toSourceFile } from "./source.js";
import { parseTemplate } from "./template.js";
import type { PugNode } from "./tree.js";

/**
 * From a template's text or bytes to its tree, with includes, layouts and filters expanded. Errors
 * go to `report` and still leave a tree. Only a limit or a cycle of includes throws.
 */
export function parse(
  source: string | Uint8Array,
  settings: Settings,
  report: Report,
): readonly PugNode[] {
  checkSourceSize(Buffer.byteLength(source), settings.filename, "The template");
  const file = toSourceFile(source, settings.filename, (warning) => report.add(warning));
  return link(parseTemplate(file, settings.syntax === "jade", report), settings, report);
}
