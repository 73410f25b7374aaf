import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { entryOf } from "../../js/names.js";
import type { Module } from "./module.js";

type Specifiers = t.ImportDeclaration["specifiers"];

export const requireOf = (source: t.Expression): t.CallExpression =>
  b.call(b.id("require"), source);

/** The imports of Mithril and of the helpers that are used. */
export function ownImports({ names }: Module, isCommonJs: boolean): t.Statement[] {
  const statements: t.Statement[] = [];
  const add = (
    from: string,
    pattern: t.Identifier | t.ObjectPattern,
    specifiers: Specifiers,
  ): void => {
    const source = b.string(from);
    statements.push(
      isCommonJs
        ? b.declare("const", pattern, requireOf(source))
        : { type: "ImportDeclaration", specifiers, source },
    );
  };
  const m = b.id(names.m);
  if (names.usesMithril) add("mithril", m, [{ type: "ImportDefaultSpecifier", local: m }]);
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
  return statements;
}
