import type * as t from "@babel/types";

/** The statements of a namespace. `namespace A.B {}` is read as A, which exports B. */
export function statementsOf({ body }: t.TSModuleDeclaration): t.Statement[] {
  if (body?.type !== "TSModuleDeclaration") return body?.type === "TSModuleBlock" ? body.body : [];
  return [{ type: "ExportNamedDeclaration", declaration: body, specifiers: [] }];
}

/** Whether a statement, or one specifier of an import or export, leaves nothing at run time. */
export function isTypeStatement(node: t.Node): boolean {
  if (node.type === "ExportNamedDeclaration" && node.declaration)
    return isTypeStatement(node.declaration);
  return (
    /^TS(Interface|TypeAlias|DeclareFunction|NamespaceExport)/.test(node.type) ||
    ("declare" in node && node.declare === true) ||
    ("importKind" in node && node.importKind === "type") ||
    ("exportKind" in node && node.exportKind === "type") ||
    (node.type === "TSModuleDeclaration" && statementsOf(node).every(isTypeStatement))
  );
}
