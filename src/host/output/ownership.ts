// Decides whose file stands where an output is to go.
import fs from "node:fs";
import { EXTENSION_PATTERN } from "../../compiler/parse/extensions.js";
import { statOf } from "../paths.js";
import { isSameButForSignature, signatureOf } from "./signature.js";

export type OutputFile = [path: string, text: string];

/**
 * - `pugm`: pugm wrote it as it is.
 * - `edited`: pugm signed it, and someone changed it.
 * - `unsure`: it has the form of an unsigned output of pugm 0.1, but a person might write the same.
 * - `user`: anything else.
 */
export type Owner = "pugm" | "edited" | "unsure" | "user";

/** Far beyond any output. */
const LARGEST = 256 * 2 ** 20;

/** The text of a file, `""` if it cannot be read, or `undefined` if it is no file. */
function textOf(file: string): string | undefined {
  const stats = statOf(file);
  if (!stats?.isFile()) return undefined;
  try {
    return stats.size > LARGEST ? "" : fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** Whether a file is still what pugm wrote and signed. */
export const isIntactOutput = (file: string): boolean =>
  signatureOf(textOf(file) ?? "") === "intact";

// How the unsigned outputs of pugm 0.1 look. Only generated code imports pugm/internal.
const IMPORTS_HELPERS = /^(import .* from |\} from |const .* = require\()"pugm\/internal"/m;
const MODULE_END =
  /^(export default \S+;|export type \{ Attrs \};|exports\.default = \S+;|\})\s*(\/\/# sourceMappingURL=\S+\s*)?(?![^])/m;
const VIEW = /^ +view\(.*\{\r?$/m;
const MAP_START = new RegExp(
  `^\\{"version":3,"file":"[^"]*","sources":\\[(.*?${EXTENSION_PATTERN}".*?)?\\],"sourcesContent"`,
  "i",
);

function ownerOfUnsigned(file: string, text: string, hasOldDeclarations: boolean): Owner {
  if (file.endsWith(".map")) return MAP_START.test(text) ? "pugm" : "user";
  if (isDeclarations(file)) return IMPORTS_HELPERS.test(text) ? "pugm" : "user";
  if (!VIEW.test(text) || !MODULE_END.test(text)) return "user";
  return hasOldDeclarations || IMPORTS_HELPERS.test(text) ? "pugm" : "unsure";
}

const isDeclarations = (file: string): boolean => /\.d\.[cm]?ts$/.test(file);

/** The owner of each file that the outputs of one template would replace. */
export function ownersOf(outputs: readonly OutputFile[]): Map<string, Owner> {
  const present = outputs.flatMap(([file, next]) => {
    const text = textOf(file);
    if (text === undefined) return [];
    return { file, text, next, signature: text === next ? "intact" : signatureOf(text) };
  });
  // Beside a file with a checksum, an unsigned one is not from pugm 0.1: someone took it over.
  const mayBeOld = present.every(({ signature }) => signature === "none" || signature === "old");
  const hasOldDeclarations = present.some(
    ({ file, text }) => isDeclarations(file) && IMPORTS_HELPERS.test(text),
  );
  const owners = new Map<string, Owner>();
  for (const { file, text, next, signature } of present) {
    if (signature !== "none") owners.set(file, signature === "edited" ? "edited" : "pugm");
    else if (isSameButForSignature(text, next)) owners.set(file, "pugm");
    else owners.set(file, mayBeOld ? ownerOfUnsigned(file, text, hasOldDeclarations) : "user");
  }
  return owners;
}
