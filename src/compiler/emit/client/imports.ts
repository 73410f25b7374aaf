import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { HOSTED, substitutesFor } from "../../js/mithril.js";
import { entryOf } from "../../js/names.js";
import type { Module } from "./module.js";

type Specifiers = t.ImportDeclaration["specifiers"];

export const requireOf = (source: t.Expression): t.CallExpression =>
  b.call(b.id("require"), source);

/** The imports of Mithril and of the helpers that are used. */
export function ownImports({ names, settings }: Module, isCommonJs: boolean): t.Statement[] {
  const statements: t.Statement[] = [];
  const substitutes = substitutesFor(settings.mithril);
  const add = (
    from: string,
    pattern: t.Identifier | t.ObjectPattern,
    specifiers: Specifiers,
  ): void => {
    const source = b.string(substitutes.get(from) ?? from);
    statements.push(
      isCommonJs
        ? b.declare("const", pattern, requireOf(source))
        : { type: "ImportDeclaration", specifiers, source },
    );
  };
  const m = b.id(names.m);
  const mithril: Specifiers = [{ type: "ImportDefaultSpecifier", local: m }];
  // The helpers find the page's `m` by themselves, but must be given that of a module.
  const lender = settings.mithril === "global" ? undefined : substitutes.get("mithril");
  const use = b.id(lender ? names.fresh("useMithril") : "useMithril");
  if (lender) {
    const specifier = {
      type: "ImportSpecifier",
      imported: b.id("useMithril"),
      local: use,
    } as const;
    add(HOSTED, { type: "ObjectPattern", properties: [b.property("useMithril", use)] }, [
      specifier,
    ]);
  }
  if (lender && isCommonJs) {
    statements.push(b.declare("const", m, b.call(use, requireOf(b.string(lender)))));
  } else if (lender || names.usesMithril) add("mithril", m, mithril);
  const helpers = [...names.helpers].sort(([x], [y]) => (x < y ? -1 : 1));
  for (const entry of ["pugm/internal", "pugm/runtime"]) {
    const own = helpers.filter(([helper]) => entryOf(helper) === entry);
    if (own.length === 0) continue;
    const properties = own.map(([helper, name]) => b.property(helper, b.id(name)));
    const specifiers: Specifiers = own.map(([helper, name]) => ({
      type: "ImportSpecifier",
      imported: b.id(helper),
      local: b.id(name),
    }));
    add(entry, { type: "ObjectPattern", properties }, specifiers);
  }
  return lender && !isCommonJs ? [...statements, b.statement(b.call(use, m))] : statements;
}
