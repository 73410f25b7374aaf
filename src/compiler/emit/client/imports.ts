import type * as t from "@babel/types";
import { fail } from "../../../diagnostics/diagnostic.js";
import * as b from "../../js/build.js";
import { spanOf } from "../../js/notes.js";
import { entryOf } from "../../js/names.js";
import { stringOf } from "../../js/values.js";
import { isTemplate } from "../../parse/extensions.js";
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

/** The specifier of an import or a re-export, or of `import("…")`. */
function sourceOf(node: t.Node): t.Node | undefined {
  if (node.type === "TSImportEqualsDeclaration") {
    const { moduleReference: target } = node;
    return target.type === "TSExternalModuleReference" ? target.expression : undefined;
  }
  if (node.type === "CallExpression") return node.arguments[0];
  return "source" in node ? (node.source ?? undefined) : undefined;
}

export function rewriteImports({ settings, view, scopes }: Module, isCommonJs: boolean): void {
  for (const node of [...(view.setup?.module ?? []), ...scopes.imports]) {
    if (isCommonJs && node.type === "MetaProperty") fail("import-meta-in-commonjs", spanOf(node));
    const source = sourceOf(node);
    const specifier = stringOf(source);
    if (!source || specifier === undefined) continue;
    const rewritten = settings.host.rewriteImport(specifier, spanOf(source)?.file.path);
    if (rewritten !== undefined) Object.assign(source, b.string(rewritten), { extra: undefined });
    if (isCommonJs && node.type === "CallExpression" && isTemplate(specifier)) {
      // Node's `import()` would give all of a CommonJS module as its default export.
      node.callee = b.member(b.call(b.member(b.id("Promise"), "resolve")), "then");
      node.arguments = [b.arrow([], requireOf(b.string(rewritten ?? specifier)))];
    }
  }
}
