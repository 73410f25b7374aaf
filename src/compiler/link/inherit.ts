// `extends` and named blocks, with the results of pug-linker.
import { diagnose } from "../../diagnostics/diagnostic.js";
import type { Report } from "../../diagnostics/report.js";
import { closest } from "../../diagnostics/suggest.js";
import { failExpansion, MAX_EXPANSION } from "../parse/limits.js";
import { isScopedStyle } from "../parse/scoped-style.js";
import {
  eachList,
  group,
  isContainer,
  walk,
  type Block,
  type Container,
  type Group,
  type Part,
} from "./walk.js";

/** The blocks that a template which extends this one can change, by name. */
export type Declared = Map<string, Block[]>;

export function declaredBlocks(root: Group, anyMode: boolean): Declared {
  const declared: Declared = new Map();
  walk(root, (node) => {
    if (node.type !== "NamedBlock" || (node.mode !== "replace" && !anyMode)) return;
    if (!declared.get(node.name)?.push(node)) declared.set(node.name, [node]);
  });
  return declared;
}

/** Takes nodes out of a file's top level and its top-level blocks, where another block could replace them. */
function take(list: Container, test: (node: Part) => boolean, taken: Part[] = []): Part[] {
  list.nodes = list.nodes.filter((node) => {
    if (isContainer(node)) take(node, test, taken);
    return !test(node) || !taken.push(node);
  });
  return taken;
}

export const takeSetups = (list: Container): Part[] => take(list, ({ type }) => type === "Setup");

export const takeStyles = (list: Container): Part[] =>
  take(list, (node) => node.type === "Tag" && isScopedStyle(node));

/** Sorts the top level of an extending template, where only blocks and mixins have a meaning. */
export function topLevel(root: Group, jade: boolean, report: Report): [Block[], Part[]] {
  const blocks: Block[] = [];
  const mixins: Part[] = [];
  const sort = (node: Part): void => {
    if (node.type === "Group") node.nodes.forEach(sort);
    else if (node.type === "NamedBlock") blocks.push(node);
    else if (node.type === "Mixin") mixins.push(node);
    else if (node.type === "Setup") report.error("setup-beside-extends", node.span);
    else if (!jade) report.syntaxError(diagnose("content-beside-extends", node.span));
    else if (node.type !== "Comment") report.warn("ignored-beside-extends", node.span);
  };
  root.nodes.forEach(sort);
  return [blocks, mixins];
}

type Reach = NonNullable<Block["reach"]>;

function addTo(total: Reach, reach: Reach | undefined, times: number): void {
  for (const [block, count] of reach ?? [])
    total.set(block, (total.get(block) ?? 0) + count * times);
}

/** As in Pug, a block that several layouts lead to is changed once for each way to it. */
function reachOf(blocks: readonly Block[]): Reach {
  const total: Reach = new Map();
  for (const block of blocks) {
    addTo(total, block.reach, 1);
    total.set(block, (total.get(block) ?? 0) + 1);
  }
  return total;
}

function change(parent: Block, block: Block, times: number): void {
  if (block.mode === "replace") parent.nodes = block.nodes;
  else if (block.nodes.length > 0) {
    if (block.nodes.length * times > MAX_EXPANSION) failExpansion(block.span);
    const added = Array.from({ length: times }, () => block.nodes).flat();
    parent.nodes =
      block.mode === "append" ? parent.nodes.concat(added) : added.concat(parent.nodes);
  }
}

/** Applies the blocks of `child` to those that its layout declares. */
export function extend(declared: Declared, child: Group): void {
  const open = new Map<string, Block>();
  let copied = 0;
  const enter = (node: Part): void => {
    // A block inside one of the same name is left for the next template to fill.
    if (node.type !== "NamedBlock" || open.has(node.name)) return;
    open.set(node.name, node);
    const targets = reachOf(declared.get(node.name) ?? []);
    node.reach = new Map();
    for (const [parent, times] of targets) {
      change(parent, node, times);
      copied += parent.nodes.length + (parent.reach?.size ?? 0);
      if (copied > MAX_EXPANSION) failExpansion(node.span);
      addTo(node.reach, reachOf([parent]), times);
    }
  };
  walk(child, enter, (node) => {
    if (node.type === "NamedBlock" && open.get(node.name) === node) open.delete(node.name);
  });
}

/** Makes each named block a plain one, apart for each place that it fills. */
export function unnameBlocks(list: Container): void {
  list.nodes = list.nodes.map((node) => {
    const plain: Part = node.type === "NamedBlock" ? group(node.nodes) : node;
    eachList(plain, unnameBlocks);
    return plain;
  });
}

/** Each top-level block of an extending template must have found a place in the result. */
export function checkBlocksUsed(
  blocks: Block[],
  result: Group,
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
    if (jade) report.warn("unused-block", block.span, { name, hint });
    else report.error("unknown-block", block.span, { name, hint });
  }
}
