import type * as t from "@babel/types";
import { spanIn, type Snippet } from "../../diagnostics/span.js";
import { at } from "./notes.js";
import { eachChild } from "./walk.js";

export function shallowCopy<N extends t.Node>(node: N): N {
  const result: Record<string, unknown> = {};
  for (const key of Object.keys(node)) {
    const value = node[key as keyof N];
    if (key !== "loc") result[key] = Array.isArray(value) ? value.slice() : value;
  }
  return result as N;
}

export function copy<N extends t.Node>(node: N): N {
  const result = shallowCopy(node);
  eachChild(result, copy);
  return result;
}

/**
 * Copies parsed code for the view tree, and gives each node its span. Parsed files are shared
 * between compiles, while later phases are free to change the copy.
 */
export function adopt<N extends t.Node>(node: N, source: Snippet): N {
  const result = at(spanIn(source, node.start ?? 0, node.end ?? 0), shallowCopy(node));
  // Babel gives a comment to both of its neighbours. It trails a node only on that node's line.
  result.trailingComments &&= result.trailingComments.filter(
    (comment) => comment.loc?.start.line === node.loc?.end.line,
  );
  eachChild(result, (child) => adopt(child, source));
  return result;
}
