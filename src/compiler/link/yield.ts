import type { Block } from "../parse/pug-ast.js";
import { replaceAll, type Container } from "./walk.js";

/** Without a `yield`, Pug takes the last block of the file that has content, at its deepest. */
function defaultPlace(list: Container): Container {
  for (let index = list.nodes.length - 1; index >= 0; index--) {
    const node = list.nodes[index]!;
    if (node.type === "Block") return defaultPlace(node);
    if (!("block" in node) || !node.block?.nodes.length) continue;
    if (!("textOnly" in node && node.textOnly)) return defaultPlace(node.block);
  }
  return list;
}

/** Puts the block under an `include` into the included file. */
export function fillYields(included: Block, block: Block): void {
  let filled = false;
  replaceAll(included, (node) => {
    if (node.type !== "YieldBlock") return undefined;
    filled = true;
    return { type: "Block", nodes: [block] };
  });
  if (filled) return;
  const span = defaultPlace(included);
  span.nodes = [...span.nodes, block];
}
