// Leaves out what `script(setup)` declares or imports only for its types, as TypeScript does.
import type * as t from "@babel/types";
import type { Reference } from "../../analyze/scope/reference.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { isTypeStatement } from "../../js/typescript.js";
import { contains } from "../../js/walk.js";
import { requireOf } from "./imports.js";
import type { Module } from "./module.js";

/** `import fs = require("fs")` as a constant, which Babel would only make of it in a script. */
function asConstant(node: t.TSImportEqualsDeclaration, source: t.StringLiteral): t.Statement {
  const declaration = at(spanOf(node), b.declare("const", node.id, requireOf(source)));
  if (!node.isExport) return declaration;
  return { type: "ExportNamedDeclaration", declaration, specifiers: [] };
}

export function withoutTypeStatements({
  view: { setup },
  scopes,
  settings,
}: Module): t.Statement[] {
  const { bindings } = scopes.module;
  const statements = setup?.module ?? [];
  const typeImports = new Set<string>();
  for (const node of statements) {
    for (const specifier of node.type === "ImportDeclaration" ? node.specifiers : []) {
      if (isTypeStatement(node) || isTypeStatement(specifier))
        typeImports.add(specifier.local.name);
    }
  }
  // If `Shape` is only a type, `import Shape = Lib.Shape` goes, and is no use of `Lib`.
  const unusedAliases: t.Statement[] = [];
  const isLive = ({ node, usage }: Reference): boolean =>
    usage !== "type" && !unusedAliases.some((alias) => contains(alias, (inner) => inner === node));
  const isUsedValue = ({ name }: t.Identifier): boolean =>
    !typeImports.has(name) && !!bindings.get(name)?.references.some(isLive);
  for (const node of statements.toReversed()) {
    if (node.type === "TSImportEqualsDeclaration" && !node.isExport && !isUsedValue(node.id))
      unusedAliases.push(node);
  }

  return statements.flatMap((node): t.Statement[] => {
    if (isTypeStatement(node) || unusedAliases.includes(node)) return [];
    if (node.type === "TSImportEqualsDeclaration" && settings.module === "cjs") {
      const { moduleReference: target } = node;
      if (target.type === "TSExternalModuleReference") return [asConstant(node, target.expression)];
    }
    if (node.type === "ImportDeclaration" && node.specifiers.length > 0) {
      const specifiers = node.specifiers.filter(({ local }) => isUsedValue(local));
      return specifiers.length > 0 ? [{ ...node, specifiers }] : [];
    }
    if (node.type === "ExportNamedDeclaration" && node.specifiers.length > 0) {
      const specifiers = node.specifiers.filter(
        (one) =>
          !isTypeStatement(one) &&
          (node.source || (one.type === "ExportSpecifier" && isUsedValue(one.local))),
      );
      return specifiers.length > 0 ? [{ ...node, specifiers }] : [];
    }
    return [node];
  });
}
