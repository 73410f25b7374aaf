import type * as t from "@babel/types";
import type { Snippet } from "../../diagnostics/span.js";
import type { Report } from "../../diagnostics/report.js";
import { adopt } from "../js/copy.js";
import type { Js, PugNode } from "../parse/tree.js";
import type { HtmlStrings } from "./html/strings.js";
import type { Mixins } from "./mixins.js";
import type { Facts, Mode } from "./tree.js";

/** What the analysis of one template shares. */
export interface Analysis {
  readonly report: Report;
  readonly facts: Facts;
  readonly mixins: Mixins;
  readonly strings: HtmlStrings;
  /** The markup of the whole view. */
  readonly markup: readonly PugNode[];
  doctype?: string;
}

/** Where in the template a node stands. */
export interface Context {
  readonly analysis: Analysis;
  readonly mode: Mode;
  /** The elements around it, innermost first, as far as the template tells. */
  readonly ancestors?: Ancestor;
  /** It is not drawn on every draw. */
  readonly conditional: boolean;
  /** Directly under control flow, and not under a tag. */
  readonly isBranch?: boolean;
  /** In a mixin, the names that its code mentions. */
  readonly mentions?: Set<string>;
}

export interface Ancestor {
  readonly tag: string;
  readonly parent?: Ancestor;
  /** From 1. */
  readonly depth: number;
}

/** Takes a piece of parsed code into the tree. */
export function take<N extends t.Node>(node: N, source: Snippet, context: Context): N {
  const { facts } = context.analysis;
  return adopt(node, source, (copied) => {
    if (copied.type !== "Identifier" || !context.mentions) return;
    context.mentions.add(copied.name);
    if (copied.name === "attributes") facts.readsAttributes = true;
  });
}

export const expression = (js: Js, context: Context): t.Expression => take(js.node, js, context);

export const takeAll = <N extends t.Node>(
  js: Js<readonly N[]> | undefined,
  context: Context,
): N[] => (js ? js.node.map((node) => take(node, js, context)) : []);
