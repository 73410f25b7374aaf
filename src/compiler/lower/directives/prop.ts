import type { Reader } from "../../analyze/directives/tree.js";
import * as b from "../../js/build.js";
import { entriesOf } from "../../js/values.js";
import type { Context } from "../context.js";
import { lowerCode } from "../javascript.js";
import { apply } from "../nodes.js";
import type { Parts } from "../parts.js";
import { handOver, read } from "./reading.js";

export function lowerProp({ value }: Reader, parts: Parts, context: Context): void {
  // Only the template can ask for markup, so `innerHTML` counts only where it is spelled out.
  const trusted = entriesOf(value) ? [b.boolean(true)] : [];
  const values = (value.type === "ObjectExpression" ? handOver : read)(value, context);
  parts.steps.push(apply("setProps", lowerCode(values, context), ...trusted));
}
