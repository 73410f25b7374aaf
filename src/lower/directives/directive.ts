import type { Attribute } from "../../analyze/tree.js";
import type { Context } from "../context.js";
import type { Parts } from "../parts.js";

export interface Directive {
  readonly name: string;
  /** `attribute` is already out of `parts.attributes`. */
  lower(attribute: Attribute, parts: Parts, context: Context): void;
}
