// The `Attrs` that `script(setup)` declares.
import type * as t from "@babel/types";
import type { Setup } from "./tree.js";

export const declarationIn = (statement: t.Statement): t.Statement =>
  (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;

/** The names that a statement of the module gives to types, classes, functions and imports. */
export function namesOf(statement: t.Statement): string[] {
  const node = declarationIn(statement);
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local.name);
  return "id" in node && node.id?.type === "Identifier" ? [node.id.name] : [];
}

/** The statement that declares or imports `Attrs`. */
export const declaredAttrs = (setup: Setup | undefined): t.Statement | undefined =>
  setup?.module.find((statement) => namesOf(statement).includes("Attrs"));

/** What an interface or an object type lists itself. */
export function membersOf(statement: t.Statement | undefined): t.TSTypeElement[] {
  const node = statement && declarationIn(statement);
  if (node?.type === "TSInterfaceDeclaration") return node.body.body;
  const alias = node?.type === "TSTypeAliasDeclaration" ? node.typeAnnotation : undefined;
  return alias?.type === "TSTypeLiteral" ? alias.members : [];
}

/** The `T` of `Attrs<T>`. */
export function typeParametersOf(setup: Setup | undefined): t.TSTypeParameter[] {
  const statement = declaredAttrs(setup);
  const node = statement && declarationIn(statement);
  const isOwn = node?.type === "TSInterfaceDeclaration" || node?.type === "TSTypeAliasDeclaration";
  return isOwn ? (node.typeParameters?.params ?? []) : [];
}
