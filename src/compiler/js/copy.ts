import type * as t from "@babel/types";
import { spanIn, type Snippet } from "../../diagnostics/span.js";
import { marks } from "./marks.js";
import { eachChild } from "./walk.js";

/** A deep copy with its marks, for code that the output needs twice. */
export function copy<N extends t.Node>(node: N): N {
  const result = shallowCopy(node);
  marks(result).listedIn?.push(result as t.Identifier);
  eachChild(result, copy);
  return result;
}

function shallowCopy<N extends t.Node>(node: N): N {
  const result: Record<string, unknown> = {};
  for (const key in node) {
    const value = node[key];
    // `listedIn` is a list that the copy must join, and no part of the node.
    if (key !== "loc")
      result[key] = Array.isArray(value) && key !== "listedIn" ? value.slice() : value;
  }
  return result as N;
}

/** A copy of parsed code, which may be shared, that later phases are free to change. */
export function adopt<N extends t.Node>(node: N, source: Snippet, see?: (node: t.Node) => void): N {
  const result = shallowCopy(node);
  marks(result).span = spanIn(source, node.start ?? 0);
  // Babel gives a comment to both of its neighbours. It trails a node only on that node's line.
  result.trailingComments &&= result.trailingComments.filter(
    (comment) => comment.loc?.start.line === node.loc?.end.line,
  );
  see?.(result);
  eachChild(result, (child) => adopt(child, source, see));
  return result;
}
