// Names that are valid, and most likely do not mean what their author thinks.
import { HOOKS } from "../../html/names.js";
import { declaredAttrs, membersOf } from "../analyze/declared-attrs.js";
import type { Setup } from "../analyze/tree.js";
import type { Report } from "../../diagnostics/report.js";
import { marks } from "../js/marks.js";
import { propertyName } from "../js/values.js";
import { GLOBALS } from "./globals.js";
import type { Search, Use } from "./search.js";

const IMPORT = "an `import` in `script(setup).`";

/** What Knockout, Vue and a server give a template. */
const FOREIGN = new Map([
  ["$data", "`$item` in a `data-each`, or `$root`"],
  ["$parents", '`$parent`, or name the items as in `data-each="row in rows"`'],
  ["$event", "the parameter of a function, as in `onclick=(event) => …`"],
  ["$emit", "an attr that holds a function"],
  ["$props", "`$attrs`"],
  ["$slots", "`yield`, or the attr that has the slot's name"],
  ["$refs", "`oncreate=({ dom }) => …` on the tag"],
  ["require", IMPORT],
  ["process.env", `\`import.meta.env\`, or ${IMPORT}`],
]);

function checkForeign({ node, member }: Use, report: Report): void {
  const name =
    node.name === "process" && member ? `process.${propertyName(member.node)}` : node.name;
  const instead = FOREIGN.get(name);
  if (instead) report.warn("foreign-name", marks(node).span, { name, instead });
}

/** Runs before the names are replaced by their meanings. */
export function warnOfSlips(search: Search, setup: Setup | undefined, report: Report): void {
  const undeclared = search.uses.filter((use) => !use.binding && !use.inType);
  const inView = undeclared.filter(({ scope }) => scope.region === "view");
  for (const use of inView) checkForeign(use, report);

  for (const { node, binding } of search.handlerWrites) {
    const { scope } = binding!;
    if (scope.region === "view" && !scope.callback && search.readOutside.has(binding!)) {
      report.warn("lost-write", marks(node).span, { name: node.name });
    }
  }

  if (!setup) return;
  const fields = membersOf(declaredAttrs(setup)).flatMap((one) =>
    "key" in one && one.key.type === "Identifier" ? one.key : [],
  );
  for (const field of fields.filter(({ name }) => HOOKS.has(name))) {
    report.warn("attr-is-hook", marks(field).span, { name: field.name });
  }
  const data = new Set([...fields, ...inView.map(({ node }) => node)].map(({ name }) => name));
  for (const { node, scope } of undeclared) {
    const { name } = node;
    const mayBeData = /^[a-z_]/.test(name) && !/^(m|arguments)$/.test(name) && !GLOBALS.has(name);
    if (scope.region === "setup" && mayBeData && data.has(name)) {
      report.warn("data-in-setup", marks(node).span, { name });
    }
  }
}
