// Enters the declarations of a block or function before its code is read, as JavaScript does.
import type * as t from "@babel/types";
import * as b from "../js/build.js";
import { at, marks, type DeclarationKind } from "../js/marks.js";
import { isTypeStatement } from "../js/typescript.js";
import { eachChild } from "../js/walk.js";
import type { Scope } from "./scope.js";

export type Declare = (identifier: t.Identifier, kind: DeclarationKind, scope: Scope) => void;

/** The identifiers that a pattern declares or assigns. */
export function namesIn(pattern: t.Node | null): t.Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap(namesIn);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectProperty":
      return namesIn(pattern.value);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    case "TSParameterProperty":
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

/** The values that a statement declares. Types are not among them. */
export function declaredBy(node: t.Node): { identifiers: t.Identifier[]; kind: DeclarationKind } {
  if ("declare" in node && node.declare) return { identifiers: [], kind: "const" };
  switch (node.type) {
    case "VariableDeclaration": {
      const kind = node.kind === "var" || node.kind === "let" ? node.kind : "const";
      return { identifiers: node.declarations.flatMap(({ id }) => namesIn(id)), kind };
    }
    case "FunctionDeclaration":
      return { identifiers: node.id ? [node.id] : [], kind: "function" };
    case "ClassDeclaration":
      return { identifiers: node.id ? [node.id] : [], kind: "let" };
    case "TSEnumDeclaration":
    case "TSImportEqualsDeclaration":
    case "TSModuleDeclaration":
      if (node.id.type !== "Identifier" || isTypeStatement(node)) break;
      return { identifiers: [node.id], kind: "const" };
    case "ImportDeclaration":
      return { identifiers: node.specifiers.map(({ local }) => local), kind: "import" };
    case "ExportNamedDeclaration":
      if (node.declaration) return declaredBy(node.declaration);
  }
  return { identifiers: [], kind: "const" };
}

export function declareLexical(
  statements: readonly t.Node[],
  scope: Scope,
  declare: Declare,
): void {
  for (const statement of statements) {
    const { identifiers, kind } = declaredBy(statement);
    // An enum or a namespace merges with an earlier declaration of its name.
    const own = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    const merges = own?.type === "TSEnumDeclaration" || own?.type === "TSModuleDeclaration";
    for (const identifier of kind === "var" ? [] : identifiers) {
      if (!merges || !scope.bindings.has(identifier.name)) declare(identifier, kind, scope);
    }
  }
}

export function declareVars(statements: readonly t.Node[], scope: Scope, declare: Declare): void {
  const isSloppy = scope.region === "view";
  const visit = (node: t.Node): t.Node | undefined => {
    if (node.type === "VariableDeclaration") {
      if (node.kind !== "var") return undefined;
      for (const identifier of declaredBy(node).identifiers) declare(identifier, "var", scope);
    } else if (/(Statement|SwitchCase|CatchClause|NamedDeclaration)$/.test(node.type)) {
      if (isSloppy) hoistFunctions(node);
      eachChild(node, visit);
    }
    return undefined;
  };
  statements.forEach(visit);
}

/** In Pug's sloppy mode, a function that is declared in a block can be called after it. */
function hoistFunctions(node: t.Node): void {
  const isFunction = (child: t.Node): child is t.FunctionDeclaration =>
    child.type === "FunctionDeclaration";
  const list =
    node.type === "BlockStatement" ? node.body : node.type === "SwitchCase" ? node.consequent : [];
  if (list.some(isFunction)) list.sort((x, y) => Number(isFunction(y)) - Number(isFunction(x)));
  eachChild(node, (child) => {
    if (!isFunction(child)) return child;
    const value: t.FunctionExpression = { ...child, type: "FunctionExpression", id: null };
    return at(marks(child).span, b.declare("var", child.id!, value));
  });
}
