// The tree while it is being linked. Each list of children is a `Group`, which the linker may
// change, and which may stand in several places.
import type { Span } from "../../diagnostics/span.js";
import { failExpansion, failNesting, MAX_EXPANSION, MAX_NESTING } from "../parse/limits.js";
import type { Content, NamedBlock, PugNode } from "../parse/tree.js";

export interface Group {
  readonly type: "Group";
  nodes: Part[];
}

export interface Block extends Omit<NamedBlock, "children"> {
  nodes: Part[];
  /** The blocks of the layouts that change along with this one, and how many times each. */
  reach?: Map<Block, number>;
}

export type Container = Group | Block;

/** A `yield` of an included file. Unfilled, it is dropped, and never places a component's children. */
interface IncludedYield {
  readonly type: "IncludedYield";
  readonly span: Span;
}

export type Part = Content<Group> | Container | IncludedYield;

export const group = (nodes: Part[]): Group => ({ type: "Group", nodes });

export const isContainer = (node: Part): node is Container =>
  node.type === "Group" || node.type === "NamedBlock";

/** A copy of a node, in which `map` has replaced each list of children. */
export function mapChildren<From, To>(node: Content<From>, map: (list: From) => To): Content<To> {
  const optional = (list: From | undefined): To | undefined =>
    list === undefined ? undefined : map(list);
  switch (node.type) {
    // V8 copies faster where it meets only one shape, and most nodes are tags.
    case "Tag":
      return { ...node, children: map(node.children) };
    case "Comment":
    case "While":
    case "Mixin":
      return { ...node, children: map(node.children) };
    case "Code":
    case "Call":
      return { ...node, children: optional(node.children) };
    case "Each":
      return { ...node, children: map(node.children), otherwise: optional(node.otherwise) };
    case "If": {
      const branches = node.branches.map((one) => ({ ...one, children: map(one.children) }));
      return { ...node, branches, otherwise: optional(node.otherwise) };
    }
    case "Case": {
      const clauses = node.clauses.map((one) => ({ ...one, children: optional(one.children) }));
      return { ...node, clauses };
    }
    default:
      return node;
  }
}

/** Visits each list of nodes that lies directly under `node`. */
export function eachList(node: Part, visit: (list: Container) => void): void {
  if (isContainer(node)) return visit(node);
  if (node.type === "Tag") return visit(node.children);
  if (node.type === "If") for (const { children } of node.branches) visit(children);
  if (node.type === "Case") for (const { children } of node.clauses) if (children) visit(children);
  if ("children" in node && node.children) visit(node.children);
  if ("otherwise" in node && node.otherwise) visit(node.otherwise);
}

/** Visits the nodes under `root` in order. `leave` comes after a node's children. */
export function walk(
  root: Container,
  enter: (node: Part) => void,
  leave?: (node: Part) => void,
): void {
  const visit = (list: Container): void => {
    for (const node of list.nodes) {
      enter(node);
      eachList(node, visit);
      leave?.(node);
    }
  };
  visit(root);
}

/** The finished tree, in which groups and named blocks have given way to their nodes. */
export function flatten({ nodes }: Container, depth = 0, into: PugNode[] = []): PugNode[] {
  for (const node of nodes) {
    if (isContainer(node)) flatten(node, depth, into);
    else if (node.type !== "IncludedYield") {
      const flattenInner = (list: Group): PugNode[] =>
        depth < MAX_NESTING ? flatten(list, depth + 1) : failNesting(node.span);
      into.push(mapChildren<Group, readonly PugNode[]>(node, flattenInner));
    }
  }
  return into;
}

/** Includes and named blocks add levels of their own, which the user does not count. */
const MAX_DEPTH = MAX_NESTING * 4;

/** About as many characters as the node has in the source, without its children. */
function weightOf(node: Part): number {
  if (isContainer(node)) return 2;
  if (node.type === "Text") return 2 + node.text.length;
  // Each part of a node that holds code or attributes is a snippet, or a list of things with one.
  const own = (part: unknown): number => {
    if (typeof part !== "object" || part === null) return 0;
    if (Array.isArray(part)) return part.reduce((sum: number, item) => sum + own(item), 0);
    if ("text" in part) return String(part.text).length;
    if ("test" in part) return own(part.test);
    return "name" in part && "value" in part ? String(part.name).length + own(part.value) : 0;
  };
  return 2 + own(Object.values(node));
}

/**
 * A block that fills several places is shared between them, so a tree can be far larger than its
 * source, or even hold itself. This refuses such a tree before anything walks it.
 */
export function checkExpansion(root: Container, cause: Span): void {
  const known = new Map<Container, { size: number; height: number }>();
  const measure = (list: Container, depth: number): { size: number; height: number } => {
    let result = known.get(list);
    if (depth + (result?.height ?? 0) > MAX_DEPTH) failNesting(cause);
    if (result) return result;
    const total = (result = { size: 0, height: 0 });
    const add = (inner: Container): void => {
      const { size, height } = measure(inner, depth + 1);
      total.size += size;
      total.height = Math.max(total.height, height + 1);
    };
    for (const node of list.nodes) {
      total.size += weightOf(node);
      eachList(node, add);
      if (total.size > MAX_EXPANSION) failExpansion(node.type === "Group" ? cause : node.span);
    }
    known.set(list, result);
    return result;
  };
  measure(root, 0);
}
