// pugm/hosted: the Mithril that pugm/hosted/internal and pugm/hosted/runtime use. The build makes
// those two from src/runtime, with this module in place of "mithril".
import type { Static } from "mithril";

const page: typeof globalThis & { m?: Static } = globalThis;

let m = page.m;

export { m as default };

/** Gives the helpers the Mithril that a compiled module has imported or required, and returns it. */
export function useMithril(exported: unknown): Static {
  const found: unknown = Object(exported).default ?? exported;
  if (!isMithril(found)) {
    throw new TypeError("pugm: the module that the option `mithril` names must export `m`.");
  }
  return (m = found);
}

const isMithril = (value: unknown): value is Static =>
  typeof value === "function" && "fragment" in value;
