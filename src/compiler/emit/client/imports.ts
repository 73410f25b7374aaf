import type * as t from "@babel/types";
import { fail } from "../../../diagnostics/diagnostic.js";
import * as b from "../../js/build.js";
import { marks } from "../../js/marks.js";
import { RUNTIME_HELPERS } from "../../js/names.js";
import { stringOf } from "../../js/values.js";
import { morph } from "../../js/walk.js";
import { isTemplate } from "../../parse/extensions.js";
import type { Module } from "./module.js";

export const requireOf = (source: t.Expression): t.CallExpression =>
  b.call(b.id("require"), source);

/** The imports of Mithril and of the helpers that are used. */
export function ownImports({ names }: Module, isCommonJs: boolean): t.Statement[] {
  const statements: t.Statement[] = [];
  const add = (
    from: string,
    pattern: t.Identifier | t.ObjectPattern,
    specifiers: t.ImportDeclaration["specifiers"],
  ): void => {
    const source = b.string(from);
    statements.push(
      isCommonJs
        ? b.declare("const", pattern, requireOf(source))
        : { type: "ImportDeclaration", specifiers, source },
    );
  };
  if (names.mithril.used) {
    const local = names.id(names.mithril);
    add("mithril", local, [{ type: "ImportDefaultSpecifier", local }]);
  }
  const used = [...names.helpers]
    .filter(([, name]) => name.used)
    .sort(([x], [y]) => (x < y ? -1 : 1));
  for (const from of ["pugm/internal", "pugm/runtime"]) {
    const own = used
      .filter(([helper]) => RUNTIME_HELPERS.includes(helper as never) === (from === "pugm/runtime"))
      .map(([helper, name]) => ({ helper, local: names.id(name) }));
    if (own.length === 0) continue;
    add(
      from,
      {
        type: "ObjectPattern",
        properties: own.map(({ helper, local }) => b.property(helper, local)),
      },
      own.map(({ helper, local }) => ({ type: "ImportSpecifier", imported: b.id(helper), local })),
    );
  }
  return statements;
}

/** The specifier of an import or a re-export, or of `import("…")`. */
function sourceOf(node: t.Node): t.Node | undefined {
  if (node.type === "TSImportEqualsDeclaration") {
    const { moduleReference: target } = node;
    return target.type === "TSExternalModuleReference" ? target.expression : undefined;
  }
  return "source" in node ? (node.source ?? undefined) : (node as t.CallExpression).arguments?.[0];
}

export function rewriteImports({ settings, setup, resolution }: Module, isCommonJs: boolean): void {
  for (const node of [...(setup?.module ?? []), ...resolution.imports]) {
    if (isCommonJs && node.type === "MetaProperty")
      fail("import-meta-in-commonjs", marks(node).span);
    const source = sourceOf(node);
    const specifier = stringOf(source);
    if (!source || specifier === undefined) continue;
    const rewritten = settings.host.rewriteImport(specifier, marks(source).span?.file.path);
    if (rewritten !== undefined) morph(source, b.string(rewritten));
    if (isCommonJs && node.type === "CallExpression" && isTemplate(specifier)) {
      // Node's `import()` would give all of a CommonJS module as its default export.
      const later = b.member(b.call(b.member(b.id("Promise"), "resolve")), "then");
      morph(node, b.call(later, b.arrow([], requireOf(b.string(rewritten ?? specifier)))));
    }
  }
}
