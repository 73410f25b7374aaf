// Enters the declarations of a block or function before its code is read, as JavaScript does.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { isTypeStatement } from "../../js/typescript.js";
import { eachChild, namesIn } from "../../js/walk.js";
import { isMarkup, scriptsIn } from "../markup.js";
import type { DeclarationKind } from "./scope.js";

/** An enum or a namespace `merges` with an earlier declaration of its name. */
export type Declare = (identifier: t.Identifier, kind: DeclarationKind, merges?: boolean) => void;

/** Declares the values of a statement, if they are block-scoped. Types are no values. */
export function declareLexical(node: t.Node, declare: Declare): void {
  if ("declare" in node && node.declare) return;
  switch (node.type) {
    case "VariableDeclaration":
      if (node.kind === "var") return;
      for (const identifier of node.declarations.flatMap(({ id }) => namesIn(id))) {
        declare(identifier, node.kind === "let" ? "let" : "const");
      }
      return;
    case "FunctionDeclaration":
    case "ClassDeclaration":
      if (node.id) declare(node.id, node.type === "ClassDeclaration" ? "let" : "function");
      return;
    case "TSEnumDeclaration":
    case "TSImportEqualsDeclaration":
    case "TSModuleDeclaration":
      if (node.id.type !== "Identifier" || isTypeStatement(node)) return;
      return declare(node.id, "const", node.type !== "TSImportEqualsDeclaration");
    case "ImportDeclaration":
      for (const { local } of node.specifiers) declare(local, "import");
      return;
    case "ExportNamedDeclaration":
      if (node.declaration) declareLexical(node.declaration, declare);
      return;
    default:
      for (const statement of statementsUnder(node)) declareLexical(statement, declare);
  }
}

/** The statements that stand under the tags of some markup. They are in the markup's own scope. */
const statementsUnder = (node: t.Node): t.Statement[] =>
  isMarkup(node) ? scriptsIn(node.children).flatMap(({ statements }) => statements) : [];

const holdsStatements = (node: t.Node): boolean =>
  /(Statement|SwitchCase|CatchClause|NamedDeclaration)$/.test(node.type);

/** Calls `visit` on a statement, and on those inside it that belong to the same function. */
export function eachStatement(node: t.Node, visit: (statement: t.Node) => void): void {
  visit(node);
  if (isMarkup(node)) for (const inner of statementsUnder(node)) eachStatement(inner, visit);
  else if (holdsStatements(node)) eachChild(node, (child) => eachStatement(child, visit));
}

export const isVar = (node: t.Node): node is t.VariableDeclaration =>
  node.type === "VariableDeclaration" && node.kind === "var" && !node.declare;

/** Declares the `var`s in a statement. With `isSloppy`, functions in its blocks become some. */
export function declareVars(statement: t.Node, isSloppy: boolean, declare: Declare): void {
  eachStatement(statement, (node) => {
    if (isSloppy && holdsStatements(node)) hoistFunctions(node);
    if (!isVar(node)) return;
    for (const identifier of node.declarations.flatMap(({ id }) => namesIn(id))) {
      declare(identifier, "var");
    }
  });
}

/**
 * Pug's code is sloppy, so a function that is declared in a block can be called after the block. A
 * module is strict, where the same takes a `var` at the start of the block.
 */
function hoistFunctions(node: t.Node): void {
  if (node.type === "BlockStatement") node.body = hoisted(node.body);
  else if (node.type === "SwitchCase") node.consequent = hoisted(node.consequent);
  else eachChild(node, asVar);
}

function hoisted(statements: t.Statement[]): t.Statement[] {
  const functions: t.Statement[] = [];
  const withoutFunctions = (list: t.Statement[]): t.Statement[] =>
    list.filter((statement) => {
      const declaration = asVar(statement);
      if (declaration) functions.push(declaration);
      for (const script of isMarkup(statement) ? scriptsIn(statement.children) : []) {
        script.statements = withoutFunctions(script.statements);
      }
      return !declaration;
    });
  const rest = withoutFunctions(statements);
  return [...functions, ...rest];
}

function asVar(node: t.Node): t.Statement | undefined {
  if (node.type !== "FunctionDeclaration" || !node.id) return undefined;
  const value: t.FunctionExpression = { ...node, type: "FunctionExpression", id: null };
  return at(spanOf(node), b.declare("var", node.id, value));
}
