// `extends` and named blocks, with the results of pug-linker.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Report } from "../../diagnostics/report.js";
import { closest } from "../../diagnostics/suggest.js";
import { failExpansion, MAX_EXPANSION } from "../limits.js";
import { placeOf, type Block, type NamedBlock, type Node } from "../pug-ast.js";
import { isContainer, walk, type Container } from "./walk.js";

/** The blocks that a template which extends this one can change, by name. */
export type Declared = Map<string, NamedBlock[]>;

export function declaredBlocks(root: Block, anyMode: boolean): Declared {
  const declared: Declared = new Map();
  walk(root, (node) => {
    if (node.type !== "NamedBlock" || (node.mode !== "replace" && !anyMode)) return;
    if (!declared.get(node.name)?.push(node)) declared.set(node.name, [node]);
  });
  return declared;
}

/** Takes each `script(setup)` out of the top-level blocks, where another block could replace it. */
export function takeSetups(list: Container, setups: Node[] = []): Node[] {
  list.nodes = list.nodes.filter((node) => {
    if (isContainer(node)) takeSetups(node, setups);
    return node.type !== "Setup" || !setups.push(node);
  });
  return setups;
}

/** Sorts the top level of an extending template, where only blocks and mixins have a meaning. */
export function topLevel(root: Block, jade: boolean, report: Report): [NamedBlock[], Node[]] {
  const blocks: NamedBlock[] = [];
  const mixins: Node[] = [];
  const sort = (node: Node): void => {
    if (node.type === "Block") node.nodes.forEach(sort);
    else if (node.type === "NamedBlock") blocks.push(node);
    else if (node.type === "Mixin" && !node.call) mixins.push(node);
    else if (node.type === "Setup") fail("setup-beside-extends", placeOf(node));
    else if (!jade) fail("content-beside-extends", placeOf(node));
    else if (!node.type.endsWith("Comment")) report.warn("ignored-beside-extends", placeOf(node));
  };
  root.nodes.forEach(sort);
  return [blocks, mixins];
}

function withAncestors(
  blocks: readonly NamedBlock[],
  found = new Set<NamedBlock>(),
): Set<NamedBlock> {
  for (const block of blocks) {
    if (found.has(block)) continue;
    if (block.parents) withAncestors(block.parents, found);
    found.add(block);
  }
  return found;
}

/** Applies the blocks of `child` to those that its layout declares. */
export function extend(declared: Declared, child: Block): void {
  const open = new Map<string, NamedBlock>();
  const enter = (node: Node): void => {
    // A block inside one of the same name is left for the next template to fill.
    if (node.type !== "NamedBlock" || open.has(node.name)) return;
    open.set(node.name, node);
    node.parents = [...withAncestors(declared.get(node.name) ?? [])];
    for (const parent of node.parents) {
      if (node.mode === "replace") parent.nodes = node.nodes;
      else if (node.mode === "append") parent.nodes = parent.nodes.concat(node.nodes);
      else parent.nodes = node.nodes.concat(parent.nodes);
      if (parent.nodes.length * node.parents.length > MAX_EXPANSION) failExpansion(placeOf(node));
    }
  };
  walk(child, enter, (node) => {
    if (node.type === "NamedBlock" && open.get(node.name) === node) open.delete(node.name);
  });
}

/** Each top-level block of an extending template must have found a place in the result. */
export function checkBlocksUsed(
  blocks: NamedBlock[],
  result: Block,
  jade: boolean,
  report: Report,
): void {
  const names = new Set<string>();
  walk(result, (node) => {
    if (node.type === "NamedBlock") names.add(node.name);
  });
  for (const block of blocks) {
    const { name } = block;
    if (names.has(name)) continue;
    const near = closest(name, names);
    const hint = near ? `Did you mean \`${near}\`?` : `Add \`block ${name}\` to the layout.`;
    if (jade) report.warn("unused-block", placeOf(block), { name, hint });
    else fail("unknown-block", placeOf(block), { name, hint });
  }
}
