// Markup and statements hold each other: a `Script` has `Markup` among its statements, and the tags
// of that markup may have a `Script` for a child.
import type * as t from "@babel/types";
import type { Span } from "../../diagnostics/span.js";
import { contains } from "../js/walk.js";
import type { Markup, Node, Script } from "./tree.js";

export const isMarkup = (node: t.Node): node is Markup =>
  node.type === "EmptyStatement" && "children" in node;

export const holdsMarkup = (node: t.Node): boolean => contains(node, isMarkup);

export const script = (span: Span, statements: t.Statement[]): Script => ({
  type: "Script",
  statements,
  span,
});

export function toStatements(nodes: readonly Node[]): t.Statement[] {
  const statements: t.Statement[] = [];
  let markup: Markup | undefined;
  for (const node of nodes) {
    if (node.type === "Script") {
      for (const statement of node.statements) statements.push(statement);
      markup = undefined;
    } else if (markup) {
      markup.children.push(node);
    } else {
      markup = { type: "EmptyStatement", children: [node] };
      statements.push(markup);
    }
  }
  return statements;
}

/** Whether a node holds statements that run in the scope that it stands in. */
export function hasCode(node: Node): boolean {
  if (node.type === "Element" || node.type === "Component") return node.hasCode;
  if (node.type === "Source") return node.children.some(hasCode);
  return node.type === "Script" || node.type === "Definition";
}

/** The outermost scripts among some nodes and under their tags. */
export function scriptsIn(nodes: readonly Node[]): Script[] {
  return nodes.filter(hasCode).flatMap((node) => {
    if (node.type === "Script") return [node];
    const slots =
      node.type === "Component"
        ? node.slots.flatMap((slot) => (slot.parameters ? [] : slot.children))
        : [];
    return "children" in node ? scriptsIn([...slots, ...(node.children ?? [])]) : [];
  });
}

/** All the markup in a script, in order. */
export function markupIn({ statements }: Script): Markup[] {
  const found: Markup[] = [];
  for (const statement of statements) {
    contains(statement, (node) => isMarkup(node) && found.push(node) < 0);
  }
  return found;
}
