// Markup among statements: an empty statement stands in for each run of it.
import type * as t from "@babel/types";
import type { Span } from "../../diagnostics/span.js";
import { contains } from "../js/walk.js";
import type { Node, Script } from "./tree.js";

interface Run extends t.EmptyStatement {
  markup?: Node[];
}

export const markupOf = (node: t.Node): readonly Node[] | undefined => (node as Run).markup;

export const holdsMarkup = (node: t.Node): boolean =>
  contains(node, (inner) => markupOf(inner) !== undefined);

export const script = (span: Span, statements: readonly t.Statement[]): Script => ({
  type: "Script",
  statements,
  span,
});

export function toStatements(nodes: readonly Node[]): t.Statement[] {
  const statements: t.Statement[] = [];
  let run: Node[] | undefined;
  for (const node of nodes) {
    if (node.type === "Script") {
      for (const statement of node.statements) statements.push(statement);
      run = undefined;
    } else if (run) {
      run.push(node);
    } else {
      run = [node];
      statements.push({ type: "EmptyStatement", markup: run } as Run);
    }
  }
  return statements;
}

/** Whether lowering this node leaves statements in the scope that it stands in. */
export function hasCode(node: Node): boolean {
  if (node.type === "Element" || node.type === "Component") return node.hasCode;
  if (node.type === "Source") return node.children.some(hasCode);
  return node.type === "Script" || node.type === "Definition";
}

/** Every run of markup in a script, in order. */
export function runsOf({ statements }: Script): (readonly Node[])[] {
  const runs: (readonly Node[])[] = [];
  const note = (node: t.Node): boolean => {
    const run = markupOf(node);
    if (run) runs.push(run);
    return false;
  };
  for (const statement of statements) contains(statement, note);
  return runs;
}
