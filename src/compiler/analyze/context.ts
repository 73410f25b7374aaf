import type * as t from "@babel/types";
import type { Report } from "../../diagnostics/report.js";
import { adopt } from "../js/copy.js";
import { namesIn } from "../js/walk.js";
import type { Settings } from "../options.js";
import type { Js, PugNode } from "../parse/tree.js";
import type { HtmlStrings } from "./html/strings.js";
import type { Mixins } from "./mixins.js";
import { declareLexical, eachStatement, isVar } from "./scope/declare.js";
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
  /** The names in capitals alone, such as `H1`, that are declared anywhere so far. */
  readonly capitals: Set<string>;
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

/**
 * Notes what some statements or parameters declare. A tag such as `H1` is then read as a component,
 * and turns back into an element if no such name proves to be in its scope.
 */
export function declaring<N extends t.Node>(nodes: N[], { analysis }: Context): N[] {
  const note = ({ name }: t.Identifier): void => {
    if (/^[A-Z][A-Z\d]*$/.test(name)) analysis.capitals.add(name);
  };
  for (const node of nodes) {
    namesIn(node).forEach(note);
    eachStatement(node, (statement) => {
      declareLexical(statement, note);
      if (isVar(statement)) statement.declarations.flatMap(({ id }) => namesIn(id)).forEach(note);
    });
  }
  return nodes;
}
