// The two things that the printer needs to know about a Babel node, and Babel has no field for.
import type * as t from "@babel/types";
import type { Span } from "../../diagnostics/span.js";

interface Notes {
  readonly type: string;
  /** Where the node stands in a template. Generated code may have none. */
  span?: Span | undefined;
  /** The statement is printed after an empty line. */
  isSpaced?: boolean;
}

export const spanOf = (node: Notes): Span | undefined => node.span;

export const isSpaced = (node: Notes): boolean => node.isSpaced === true;

export function at<N extends t.Node>(span: Span | undefined, node: N): N {
  const notes: Notes = node;
  notes.span = span;
  return node;
}

export function spaced<N extends t.Node>(node: N, isSpaced = true): N {
  const notes: Notes = node;
  notes.isSpaced = isSpaced;
  return node;
}
