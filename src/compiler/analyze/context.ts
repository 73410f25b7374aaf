import type * as t from "@babel/types";
import type { Report } from "../../diagnostics/report.js";
import { adopt } from "../js/copy.js";
import type { Settings } from "../options.js";
import type { Js, PugNode } from "../parse/tree.js";
import type { HtmlStrings } from "./html/strings.js";
import type { Mixins } from "./mixins.js";
import type { Facts, Mode } from "./tree.js";

/** What the analysis of one template shares. */
export interface Analysis {
  readonly settings: Settings;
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
  readonly inMixin?: boolean;
}

export interface Ancestor {
  readonly tag: string;
  readonly parent?: Ancestor;
  /** From 1. */
  readonly depth: number;
}

/** Takes a parsed expression into the view tree. */
export const expression = (js: Js): t.Expression => adopt(js.node, js);

export const takeAll = <N extends t.Node>(js: Js<readonly N[]> | undefined): N[] =>
  js ? js.node.map((node) => adopt(node, js)) : [];
