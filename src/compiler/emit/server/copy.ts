// The optimiser and the printers change a view in place, so the server's printer gets a copy.
import type * as t from "@babel/types";
import type { Scopes } from "../../analyze/scope/index.js";
import type { View } from "../../lower/tree.js";

/** Fields that nothing changes, or that lead out of the markup. */
const SHARED = new Set(["span", "loc", "extra", "family", "scoped", "setup"]);

export function copyView(original: View, scopes: Scopes): View {
  // A node that is reached twice, as a script's runs are, stays one node.
  const copies = new Map<unknown, unknown>();
  function copy(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    if (value instanceof Map) return new Map([...value].map(([key, one]) => [key, copy(one)]));
    if (value.constructor !== Object && !("type" in value)) return value;
    if (copies.has(value)) return copies.get(value);
    const result: Record<string, unknown> = {};
    copies.set(value, result);
    for (const [key, field] of Object.entries(value)) {
      result[key] = SHARED.has(key) ? field : copy(field);
    }
    return result;
  }

  const view = copy(original) as View;
  for (const binding of scopes.bindings) {
    for (const identifier of binding.identifiers()) {
      if (copies.has(identifier))
        binding.addCopy(copies.get(identifier) as t.Identifier, identifier);
    }
  }
  return view;
}
