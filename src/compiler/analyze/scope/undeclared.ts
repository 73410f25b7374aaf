// What a name with no declaration means: `m`, a `$` name, a global or the data, in that order.
import type { Report } from "../../../diagnostics/report.js";
import { closest } from "../../../diagnostics/suggest.js";
import { HTML } from "../../../html/elements.js";
import { spanOf } from "../../js/notes.js";
import { isComponentName } from "../elements.js";
import { GLOBALS } from "./globals.js";
import { INSTANCE_NAMES, type Reference, type Referent } from "./reference.js";
import { nearestDataEach, nearestUnnamed } from "./scope.js";

/** With `mithrilier`, `context` is `$context`. */
export function resolveUndeclared(reference: Reference, mithrilier: boolean): Referent {
  const { node, scope, usage, writer } = reference;
  const name = mithrilier && node.name === "context" ? "$context" : node.name;
  if (name === "m") return { kind: "mithril" };
  const instanceName = name[0] === "$" && INSTANCE_NAMES.find((known) => known === name);
  if (instanceName) return { kind: "instance", name: instanceName };
  if (usage === "type" || scope.region !== "view") return { kind: "global" };

  const row = nearestDataEach(scope.row);
  if (name === "$item" || name === "$parent" || name === "locals") {
    const owner = name === "$item" ? row : name === "$parent" && nearestDataEach(row?.outer);
    return owner ? { kind: "loop", row: owner, part: "item" } : { kind: "instance", name: "$root" };
  }
  if (row && name === "$index") return { kind: "loop", row, part: "index" };
  if (row && name === "$array") return { kind: "loop", row, part: "list" };
  if (name === "arguments" && scope.owner) {
    return "family" in scope.owner ? { kind: "arguments", mixin: scope.owner } : { kind: "global" };
  }
  const unnamed = nearestUnnamed(scope.row);
  if (!GLOBALS.has(name) || writer || usage === "bound") return { kind: "field", row: unnamed };
  return /^[A-Z]/.test(name) ? { kind: "global" } : { kind: "field-or-global", row: unnamed };
}

/** A component's tag is never looked up in the data. */
export function resolveTag({ node, scope }: Reference, ownName: string, report: Report): Referent {
  const { name } = node;
  // In Link.pug, `Link` is still Mithril's: such a file wraps it, and does not mean itself.
  if (name === "Link") return { kind: "link" };
  if (!isComponentName(name)) return { kind: "element" };
  if (name === ownName) return { kind: "self" };
  const components = scope.visibleNames().filter((known) => /^[A-Z]/.test(known));
  const element = HTML.has(name.toLowerCase()) ? name.toLowerCase() : undefined;
  const guess = closest(name, components) ?? element;
  const hint = guess ? `Did you mean \`${guess}\`? ` : "";
  report.error("unknown-component", spanOf(node), { name, hint });
  return { kind: "global" };
}
