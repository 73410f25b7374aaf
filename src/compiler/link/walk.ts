import type { Span, Snippet } from "../../diagnostics/span.js";
import { failExpansion, failNesting, MAX_EXPANSION, MAX_NESTING } from "../parse/limits.js";
import { placeOf, type Block, type NamedBlock, type Node } from "../parse/pug-ast.js";

/** Includes and named blocks add levels of their own, which the user does not count. */
const MAX_DEPTH = MAX_NESTING * 4;

export type Container = Block | NamedBlock;

export const isContainer = (node: Node): node is Container =>
  node.type === "Block" || node.type === "NamedBlock";

/** Visits each list of nodes that lies directly under `node`. */
export function eachList(node: Node, visit: (list: Container) => void): void {
  if (isContainer(node)) return visit(node);
  if (node.type === "Conditional") for (const { block } of node.branches) visit(block);
  else if ("block" in node && node.block) visit(node.block);
  if ("alternate" in node && node.alternate) visit(node.alternate);
}

/** Visits the nodes under `root` in order. `leave` comes after a node's children. */
export function walk(
  root: Container,
  enter: (node: Node) => void,
  leave?: (node: Node) => void,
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

/** Replaces the nodes for which `replacement` gives another, innermost first. */
export function replaceAll(root: Container, replacement: (node: Node) => Node | undefined): void {
  const done = new Set<Container>();
  const visit = (list: Container): void => {
    // An empty block may still belong to the parsed file.
    if (list.nodes.length === 0 || done.has(list)) return;
    done.add(list);
    list.nodes = list.nodes.map((node) => {
      eachList(node, visit);
      return replacement(node) ?? node;
    });
  };
  visit(root);
}

const lengthOf = (part: unknown): number => (part as Partial<Snippet> | null)?.text?.length ?? 0;

/** About as many characters as the node has in the source, without its children. */
function weightOf(node: Node): number {
  const { val, expr, test, obj, args } = node as unknown as Record<string, unknown>;
  let weight = 2 + lengthOf(val) + lengthOf(expr ?? test ?? obj ?? args);
  if (node.type === "Conditional") for (const { test } of node.branches) weight += lengthOf(test);
  else if ("attributeBlocks" in node) {
    for (const { name, value } of node.attrs) weight += name.length + lengthOf(value);
    for (const spread of node.attributeBlocks) weight += lengthOf(spread);
  }
  return weight;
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
      if (total.size > MAX_EXPANSION) failExpansion(node.type === "Block" ? cause : placeOf(node));
    }
    known.set(list, result);
    return result;
  };
  measure(root, 0);
}
