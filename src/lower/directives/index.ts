import type { Call } from "../../analyze/tree.js";
import type { Context } from "../context.js";
import type { Parts } from "../parts.js";
import { each } from "./each.js";
import { visible } from "./visible.js";

const DIRECTIVES = [each, visible];

export function applyDirectives(parts: Parts, context: Context): void {
  if (!context.settings.directives) return;
  for (const directive of DIRECTIVES) {
    const attribute = parts.attributes.find(
      ({ name, quoted }) => name === directive.name && quoted,
    );
    if (!attribute) continue;
    parts.attributes = parts.attributes.filter((other) => other !== attribute);
    directive.lower(attribute, parts, context);
  }
}

/** On a mixin call, every `data-*` is a plain attribute. */
export function warnOfDirectives(_call: Call, _context: Context): void {}
