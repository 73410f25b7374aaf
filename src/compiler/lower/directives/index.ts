import type { Directive } from "../../analyze/directives/tree.js";
import type { Context } from "../context.js";
import type { Parts } from "../parts.js";
import { lowerAttr } from "./attr.js";
import { lowerBind } from "./bind.js";
import { lowerEmit } from "./emit.js";
import { lowerLook } from "./look.js";
import { lowerModel } from "./model.js";
import { lowerProp } from "./prop.js";
import { lowerHtml, lowerValue } from "./value.js";

/** Lets each of a tag's directives change its parts. */
export function applyDirectives(parts: Parts, context: Context): void {
  for (const directive of parts.node.directives) applyDirective(directive, parts, context);
}

function applyDirective(directive: Directive, parts: Parts, context: Context): void {
  switch (directive.kind) {
    case "attr":
    case "attr-enable":
      return lowerAttr(directive, parts, context);
    case "bind":
      return lowerBind(directive, parts, context);
    case "tap":
    case "event":
      return lowerEmit(directive, parts, context);
    case "html":
      return lowerHtml(directive, parts, context);
    case "model":
      return lowerModel(directive, parts, context);
    case "prop":
      return lowerProp(directive, parts, context);
    case "value":
      return lowerValue(directive, parts, context);
    default:
      return lowerLook(directive.kind, directive.value, parts, context);
  }
}
