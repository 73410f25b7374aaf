import type { Reader } from "../../analyze/directives/tree.js";
import type { Context } from "../context.js";
import { lowerCode } from "../javascript.js";
import { apply } from "../nodes.js";
import type { Parts } from "../parts.js";
import { read } from "./reading.js";

export function lowerModel({ value }: Reader, parts: Parts, context: Context): void {
  const model = lowerCode(read(value, context), context);
  parts.steps.push(apply("withModel", model, context.names.get("$vnode")));
}
