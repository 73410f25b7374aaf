import { createRequire } from "node:module";
import type * as t from "@babel/types";
import type * as Sucrase from "sucrase";
import type { SourceMap } from "../../options.js";
import type { Module } from "./module.js";
import { traceThrough } from "./source-map.js";

export function isTypeStatement(node: t.Node): boolean {
  if (node.type === "ExportNamedDeclaration" && node.declaration)
    return isTypeStatement(node.declaration);
  return (
    /^TS(Interface|TypeAlias|DeclareFunction|NamespaceExport)/.test(node.type) ||
    ("declare" in node && node.declare === true) ||
    ("importKind" in node && node.importKind === "type") ||
    ("exportKind" in node && node.exportKind === "type")
  );
}

/** The module's half of `script(setup)`, less its types and the imports that only they use. */
export function withoutTypeStatements({ setup, resolution }: Module): t.Statement[] {
  const { bindings } = resolution.module;
  const statements = setup?.module ?? [];
  const typeImports = new Set<string>();
  for (const node of statements) {
    for (const specifier of node.type === "ImportDeclaration" ? node.specifiers : []) {
      if (isTypeStatement(node) || isTypeStatement(specifier))
        typeImports.add(specifier.local.name);
    }
  }
  const isUsedValue = ({ name }: t.Identifier): boolean =>
    !typeImports.has(name) && !!bindings.get(name)?.references.length;

  return statements.flatMap((node): t.Statement[] => {
    if (isTypeStatement(node)) return [];
    if (!("specifiers" in node) || !node.specifiers?.length) return [node];
    const isLocal = node.type === "ImportDeclaration" || !node.source;
    const specifiers = (node.specifiers as t.ImportSpecifier[]).filter(
      (specifier) => !isTypeStatement(specifier) && (!isLocal || isUsedValue(specifier.local)),
    );
    return specifiers.length > 0 ? [{ ...node, specifiers } as t.Statement] : [];
  });
}

export function stripTypes(printed: { code: string; map: SourceMap | null }): typeof printed {
  const { transform } = createRequire(import.meta.url)("sucrase") as typeof Sucrase;
  const { code, sourceMap } = transform(printed.code, {
    transforms: ["typescript"],
    disableESTransforms: true,
    keepUnusedImports: true,
    ...(printed.map && { filePath: "typed", sourceMapOptions: { compiledFilename: "plain" } }),
  });
  return { code, map: printed.map && traceThrough(sourceMap!.mappings, printed.map) };
}
