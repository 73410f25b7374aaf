// Literal HTML may open a tag in one branch and close it in another. That has no shape until it is
// drawn, so the smallest block in which it can balance becomes one trusted string.
import { isEventName } from "../../../html/names.js";
import { isString, stringOf } from "../../js/values.js";
import type { PugNode } from "../../parse/tree.js";
import { blocksOf } from "../blocks.js";
import { isComponentName } from "../elements.js";

type Depths = ReadonlySet<number>;

const step = (depths: Depths, by: number): Depths =>
  new Set([...depths].map((depth) => depth + by).filter((depth) => depth >= 0));

/** How many of `tag` may be open after these nodes. */
function depthsAfter(nodes: readonly PugNode[], tag: string, depths: Depths): Depths {
  for (const node of nodes) {
    const html = node.type === "Output" && !node.escape ? stringOf(node.value.node) : undefined;
    const source = node.type === "Text" ? node.text : (html ?? "");
    for (const [, slash, name] of source.matchAll(/<(\/?)([a-z][^\s/>]*)/gi)) {
      if (name!.toLowerCase() === tag.toLowerCase()) depths = step(depths, slash ? -1 : 1);
    }
    const own = node.type === "Tag" && node.name === tag ? 1 : 0;
    const before = step(depths, own);
    // A branch that leaves the tag alone would let anything pass.
    const changed = (node.type === "Mixin" ? [] : blocksOf(node))
      .map((block) => depthsAfter(block, tag, before))
      .filter((after) => [...after].join() !== [...before].join());
    if (changed.length > 0) depths = step(new Set(changed.flatMap((after) => [...after])), -own);
  }
  return depths;
}

/** Whether all of it can be written as HTML source. */
export function isPlainMarkup(node: PugNode): boolean {
  if (node.type === "MixinBlock" || node.type === "Yield") return false;
  if (node.type === "Tag") {
    if (typeof node.name === "string" && isComponentName(node.name)) return false;
    const acts = node.attributes.some(({ name, value }) =>
      isEventName(name)
        ? value && !isString(value.node)
        : /^data-(bind|each|tap|event-)/.test(name),
    );
    if (acts) return false;
  }
  return blocksOf(node).every((block) => block.every(isPlainMarkup));
}

export const canBalance = (nodes: readonly PugNode[], tag: string): boolean =>
  depthsAfter(nodes, tag, new Set([0])).has(0) && nodes.every(isPlainMarkup);
