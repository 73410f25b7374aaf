// Names that are valid, and most likely do not mean what their author thinks.
import type * as t from "@babel/types";
import type { Report } from "../../../diagnostics/report.js";
import { HOOKS } from "../../../html/names.js";
import { spanOf } from "../../js/notes.js";
import { propertyName } from "../../js/values.js";
import { contains, isMember } from "../../js/walk.js";
import { declaredAttrs, membersOf } from "../declared-attrs.js";
import type { Setup } from "../tree.js";
import { GLOBALS } from "./globals.js";
import type { Scopes } from "./index.js";
import type { Reference } from "./reference.js";
import type { Binding } from "./scope.js";
import { isReactiveStatement } from "./setup-habits.js";

const IMPORT = "an `import` in `script(setup).`";

/** What Knockout, Vue and a server give a template. */
const FOREIGN = new Map([
  ["$data", "`$item` in a `data-each`, or `$root`"],
  ["$parents", '`$parent`, or name the items as in `data-each="row in rows"`'],
  ["$event", "the parameter of a function, as in `onclick=(event) => …`"],
  ["$emit", "an attr that holds a function"],
  ["$props", "`$attrs`"],
  ["$$props", "`$attrs`"],
  ["$$restProps", "`&attributes($rest)`"],
  ["$listeners", "`&attributes($rest)`, which holds the handlers too"],
  ["$slots", "`yield`, or the attr that has the slot's name"],
  ["$refs", "`oncreate=({ dom }) => …` on the tag"],
  ["require", `${IMPORT}, or for an image's URL, the option \`assets\``],
  ["process.env", `\`import.meta.env\`, the option \`globals\`, or ${IMPORT}`],
]);

/** What Mithril 0.2 had. */
const OLD_MITHRIL = new Map([
  ["m.withAttr", "`data-bind`, or a handler that reads `event.target`"],
  ["m.prop", "a plain field, or `mithril/stream`"],
  ["m.component", "the component as a tag"],
]);

function warnOfForeignName({ node, parent, referent }: Reference, report: Report): void {
  if (referent.kind !== "field" && referent.kind !== "mithril") return;
  const isOwner = parent && isMember(parent) && parent.object === node;
  const isNamespace = node.name === "process" || node.name === "m";
  const name = isOwner && isNamespace ? `${node.name}.${propertyName(parent)}` : node.name;
  const [foreign, old] = [FOREIGN.get(name), OLD_MITHRIL.get(name)];
  if (foreign) report.warn("foreign-name", spanOf(node), { name, instead: foreign });
  if (old) report.warn("old-mithril", spanOf(node), { habit: name, instead: old });
}

/** A variable of the markup starts anew on each draw, so the view never shows a handler's write. */
function warnOfLostWrites({ name, scope, references }: Binding, report: Report): void {
  if (scope.region !== "view" || scope.callback) return;
  if (references.every(({ isInHandler, writer }) => isInHandler || writer)) return;
  for (const { node, isInHandler, writer } of references) {
    if (isInHandler && writer) report.warn("lost-write", spanOf(node), { name });
  }
}

/** `$validation` is an attr, so a variable of that name that nothing uses validates nothing. */
function warnOfLocalValidation({ name, declarations, references }: Binding, report: Report): void {
  const [declaration] = declarations;
  if (name === "$validation" && declaration && references.length === 0)
    report.warn("local-validation", spanOf(declaration));
}

function warnOfSetup({ references }: Scopes, setup: Setup, report: Report): void {
  const data = new Set<string>();
  for (const member of membersOf(declaredAttrs(setup))) {
    if (!("key" in member) || member.key.type !== "Identifier") continue;
    const { name } = member.key;
    data.add(name);
    if (HOOKS.has(name)) report.warn("attr-is-hook", spanOf(member.key), { name });
  }
  for (const { node, referent } of references.values()) {
    if (referent.kind === "field") data.add(node.name);
  }
  // These have a warning of their own.
  const reactive = setup.instance.filter(isReactiveStatement);
  for (const { node, scope, usage, referent } of references.values()) {
    const { name } = node;
    if (scope.region !== "setup" || referent.kind !== "global" || usage === "type") continue;
    if (data.has(name) && /^[a-z_]/.test(name) && name !== "arguments" && !GLOBALS.has(name)) {
      if (reactive.some((statement) => contains(statement, (inner) => inner === node))) continue;
      report.warn("data-in-setup", spanOf(node), { name });
    }
  }
}

export function warnOfNames(scopes: Scopes, setup: Setup | undefined, report: Report): void {
  for (const reference of scopes.references.values()) warnOfForeignName(reference, report);
  for (const binding of scopes.bindings) {
    if (!scopes.drawVariables.includes(binding)) warnOfLostWrites(binding, report);
    warnOfLocalValidation(binding, report);
  }
  if (setup) warnOfSetup(scopes, setup, report);
}

/** In Vue, `$attrs` lacks the component's own attrs. Here that is `$rest`. */
export function warnOfForwardedAttrs(
  spreads: Iterable<t.Node>,
  scopes: Scopes,
  report: Report,
): void {
  // A bound `value` is meant for the control, and is handed on with care.
  const [name] = [...scopes.data.fields].filter((one) => one !== "value" && one !== "onchange");
  if (name === undefined) return;
  for (const spread of spreads) {
    const referent = scopes.references.get(spread)?.referent;
    if (referent?.kind === "instance" && referent.name === "$attrs") {
      report.warn("forwards-own-attr", spanOf(spread), { name });
    }
  }
}
