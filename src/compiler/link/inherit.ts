// `extends` and named blocks, with the results of pug-linker.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Report } from "../../diagnostics/report.js";
import { closest } from "../../diagnostics/suggest.js";
import { failExpansion, MAX_EXPANSION } from "../parse/limits.js";
import { placeOf, type Block, type NamedBlock, type Node } from "../parse/pug-ast.js";
import { eachList, isContainer, walk, type Container } from "./walk.js";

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

type Reach = NonNullable<NamedBlock["reach"]>;

function addTo(total: Reach, reach: Reach | undefined, times: number): void {
  for (const [block, count] of reach ?? [])
    total.set(block, (total.get(block) ?? 0) + count * times);
}

/** As in Pug, a block that several layouts lead to is changed once for each way to it. */
function reachOf(blocks: readonly NamedBlock[]): Reach {
  const total: Reach = new Map();
  for (const block of blocks) {
    addTo(total, block.reach, 1);
    total.set(block, (total.get(block) ?? 0) + 1);
  }
  return total;
}

function change(parent: NamedBlock, block: NamedBlock, times: number): void {
  if (block.mode === "replace") parent.nodes = block.nodes;
  else if (block.nodes.length > 0) {
    if (block.nodes.length * times > MAX_EXPANSION) failExpansion(placeOf(block));
    const added = Array.from({ length: times }, () => block.nodes).flat();
    parent.nodes =
      block.mode === "append" ? parent.nodes.concat(added) : added.concat(parent.nodes);
  }
}

/** Applies the blocks of `child` to those that its layout declares. */
export function extend(declared: Declared, child: Block): void {
  const open = new Map<string, NamedBlock>();
  let copied = 0;
  const enter = (node: Node): void => {
    // A block inside one of the same name is left for the next template to fill.
    if (node.type !== "NamedBlock" || open.has(node.name)) return;
    open.set(node.name, node);
    const targets = reachOf(declared.get(node.name) ?? []);
    node.reach = new Map();
    for (const [parent, times] of targets) {
      change(parent, node, times);
      copied += parent.nodes.length + (parent.reach?.size ?? 0);
      if (copied > MAX_EXPANSION) failExpansion(placeOf(node));
      addTo(node.reach, reachOf([parent]), times);
    }
  };
  walk(child, enter, (node) => {
    if (node.type === "NamedBlock" && open.get(node.name) === node) open.delete(node.name);
  });
}

/** Makes each named block a plain one, apart for each place that it fills. */
export function unnameBlocks(list: Container): void {
  // An empty block may still belong to the parsed file.
  if (list.nodes.length === 0) return;
  list.nodes = list.nodes.map((node) => {
    const plain: Node = node.type === "NamedBlock" ? { type: "Block", nodes: node.nodes } : node;
    eachList(plain, unnameBlocks);
    return plain;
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
