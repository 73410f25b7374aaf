// Types and signatures as the user should see them, with no name that only the text for checking has.
import type TypeScript from "typescript";
import { HOLE } from "../../compiler/parse/holes.js";
import { inTemplateTerms } from "../check/index.js";
import { PROBE } from "./completion/probe.js";
import type { NodeOf } from "./syntax.js";
import { ts } from "./typescript.js";

type Parts = TypeScript.SymbolDisplayPart[] | undefined;

export const codeOf = (parts: Parts): string =>
  inTemplateTerms(ts.displayPartsToString(parts))
    .replace(new RegExp(`\\s*[\\w$]*(${HOLE}|${PROBE})[\\w$]*(\\??: any;)?`, "g"), "")
    .replace(/\$component\d*/g, "component")
    .replace(/\$hidden\d+/g, "_")
    .replace(/ in \$setup\d*(<.*?>)?\(.*/s, "");

interface Described {
  readonly displayParts?: Parts;
  readonly documentation?: Parts;
  readonly tags?: TypeScript.JSDocTagInfo[];
}

/** A declaration, and its comment as Markdown. */
export function describe({ displayParts, documentation, tags = [] }: Described): {
  code: string;
  prose: string;
} {
  const notes = tags.map(({ name, text }) => `_@${name}_ ${ts.displayPartsToString(text)}`);
  const prose = [ts.displayPartsToString(documentation), ...notes].filter(Boolean).join("\n\n");
  return { code: codeOf(displayParts), prose };
}

export const headOf = ({ name, parameters }: NodeOf<"Mixin">): string =>
  `mixin ${name}${parameters ? `(${parameters.text})` : ""}`;
