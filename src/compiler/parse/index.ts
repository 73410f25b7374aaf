import type { Report } from "../../diagnostics/report.js";
import type { Settings } from "../options.js";
import { convert } from "./convert.js";
import { checkSourceSize } from "./limits.js";
import { link } from "../link/link.js";
import { toSourceFile } from "./source.js";
import { parseTemplate } from "./template.js";
import type { PugNode } from "./tree.js";

/** From a template's text or bytes to its tree, with includes, layouts and filters expanded. */
export function parse(
  source: string | Uint8Array,
  settings: Settings,
  report: Report,
): readonly PugNode[] {
  checkSourceSize(Buffer.byteLength(source), settings.filename, "The template");
  const file = toSourceFile(source, settings.filename, (warning) => report.add(warning));
  const template = parseTemplate(file, settings.syntax === "jade");
  for (const warning of template.warnings) report.add(warning);
  return convert(link(template, settings, report));
}
