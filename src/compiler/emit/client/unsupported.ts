// The few pieces of TypeScript that cannot be turned into JavaScript that works.
import type * as t from "@babel/types";
import { fail } from "../../../diagnostics/diagnostic.js";
import { declareLexical } from "../../analyze/scope/declare.js";
import { spanOf } from "../../js/notes.js";
import { isTypeStatement, statementsOf } from "../../js/typescript.js";
import { contains } from "../../js/walk.js";

const exportsOf = (namespace: t.TSModuleDeclaration): t.Statement[] =>
  statementsOf(namespace).filter(
    (node) => node.type === "ExportNamedDeclaration" && !isTypeStatement(node),
  );

const nameOf = ({ id }: t.TSModuleDeclaration): string =>
  id.type === "Identifier" ? id.name : id.value;

function namesIn(statements: t.Statement[]): string[] {
  const names: string[] = [];
  for (const node of statements) declareLexical(node, ({ name }) => names.push(name));
  return names;
}

/** Babel copies a namespace's exports once, and compiles each block of it alone. */
function checkNamespace(namespace: t.TSModuleDeclaration, all: readonly t.Node[]): void {
  for (const node of exportsOf(namespace)) {
    const declaration = node.type === "ExportNamedDeclaration" && node.declaration;
    if (declaration && declaration.type === "VariableDeclaration" && declaration.kind !== "const")
      fail("namespace-variable", spanOf(node));
  }
  const own = namesIn(statementsOf(namespace));
  for (const other of all) {
    if (other.type !== "TSModuleDeclaration" || nameOf(other) !== nameOf(namespace)) continue;
    for (const name of namesIn(exportsOf(other)).filter((one) => !own.includes(one))) {
      const isBare = (node: t.Node): boolean => node.type === "Identifier" && node.name === name;
      const isQualified = (node: t.Node): boolean =>
        node.type === "MemberExpression" && !node.computed && isBare(node.property);
      if (
        statementsOf(namespace).some((one) => contains(one, isBare, (node) => !isQualified(node)))
      )
        fail("namespace-in-parts", spanOf(namespace), { name, namespace: nameOf(namespace) });
    }
  }
}

export function refuseUnsupported(unerasable: readonly t.Node[]): void {
  for (const node of unerasable) {
    const span = spanOf(node);
    if ("phase" in node && node.phase) fail("import-phase", span, { phase: node.phase });
    if (node.type === "TSModuleDeclaration") checkNamespace(node, unerasable);
    if (node.type !== "TSImportEqualsDeclaration") continue;
    const { id, moduleReference: target } = node;
    if (target.type === "TSExternalModuleReference")
      fail("require-in-module", span, { name: id.name, source: target.expression.value });
  }
}
