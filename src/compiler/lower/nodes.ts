// Small builders and tests for the lowered tree.
import type * as t from "@babel/types";
import type { Span } from "../../diagnostics/span.js";
import type { Argument } from "../js/build.js";
import type { Helper } from "../js/names.js";
import { constantOf } from "../js/values.js";
import type { Attrs, Exit, List, Member, Node, Prop, Run, Step, Value, Wrapper } from "./tree.js";

export const prop = (key: string, value: t.Expression, span?: Span): Prop => ({
  type: "Prop",
  key,
  value,
  span,
});

export const apply = (helper: Helper, ...after: Argument[]): Step => ({
  type: "Apply",
  helper,
  after,
});

export const value = (expression: t.Expression): Value => ({ type: "Value", value: expression });

export const list = (children: Node[]): List => ({ type: "List", children });

export const wrapper = (wrap: Wrapper["wrap"], children: Node[], span?: Span): Wrapper => ({
  type: "Wrapper",
  wrap,
  children,
  span,
});

export const isEmpty = ({ members, steps }: Attrs): boolean =>
  members.length === 0 && steps.length === 0;

export const isKey = (member: Member | undefined): member is Prop =>
  member?.type === "Prop" && member.key === "key";

export const isRun = (node: t.Node): node is Run =>
  node.type === "EmptyStatement" && "nodes" in node;

export const isExit = (node: t.Node): node is Exit =>
  node.type === "EmptyStatement" && "endsLoop" in node;

/** Whether a node holds statements that run in the scope that it stands in. */
export function hasCode(node: Node): boolean {
  switch (node.type) {
    case "Element":
    case "Component":
      return node.hasCode;
    case "List":
    case "Wrapper":
      return node.children.some(hasCode);
    case "Memo":
      return hasCode(node.root);
    default:
      return node.type === "Script" || node.type === "Definition";
  }
}

/** The nodes that some children draw at their top, unless only running their code can tell. */
export function rootsOf(children: readonly Node[]): Node[] | undefined {
  const roots: Node[] = [];
  for (const node of children) {
    if (node.type !== "Script") roots.push(node);
    else if (!node.isStraight) return undefined;
    else for (const run of node.runs) for (const root of run.nodes) roots.push(root);
  }
  return roots.filter((node) => node.type !== "Definition");
}

/** Replaces each of those nodes. */
export function mapRoots(children: readonly Node[], map: (root: Node) => Node): Node[] {
  return children.map((node) => {
    if (node.type !== "Script") return map(node);
    for (const run of node.runs) if (run.position === "top") run.nodes = run.nodes.map(map);
    return node;
  });
}

/** Each list of children directly under a node. */
export function childListsOf(node: Node): Node[][] {
  switch (node.type) {
    case "Element":
    case "List":
    case "Wrapper":
      return [node.children];
    case "Component": {
      const slots = node.attrs.steps.flatMap((step) => (step.type === "Slots" ? step.slots : []));
      return [...slots.map((slot) => slot.children), node.children];
    }
    case "If":
      return [...node.branches.map((branch) => branch.children), node.otherwise];
    case "Loop":
      return [node.children, node.otherwise ?? []];
    case "Call":
      return [node.context?.block ?? []];
    case "Script":
      return node.runs.map((run) => run.nodes);
    default:
      return [];
  }
}

/** Whether a node draws the same on every draw, and needs no diff. */
export function isStatic(node: Node): boolean {
  switch (node.type) {
    case "Text":
      return true;
    case "Value":
      return constantOf(node.value) !== undefined;
    case "List":
      return !node.guardsKey && node.children.every(isStatic);
    case "Element":
      return !node.isLive && isConstant(node.attrs) && node.children.every(isStatic);
    default:
      return false;
  }
}

export const isConstant = ({ members, steps }: Attrs): boolean =>
  steps.length === 0 && members.every(({ type, value }) => type === "Prop" && constantOf(value));

/** The lists of children under a node, with the bodies of the mixins that it defines. */
export const listsUnder = (node: Node): Node[][] =>
  node.type === "Definition" ? node.mixins.map(({ children }) => children) : childListsOf(node);
