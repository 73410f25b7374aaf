import type * as t from "@babel/types";
import type { Report } from "../../diagnostics/report.js";
import type { Scopes } from "../analyze/scope/index.js";
import type { Binding, Row } from "../analyze/scope/scope.js";
import type { Mixin, Template } from "../analyze/tree.js";
import type { Names } from "../js/names.js";
import type { Settings } from "../options.js";
import type { AssetVariables } from "./assets.js";
import type { Loop, Run, ScopedElement } from "./tree.js";

/** What `break` and `continue` can act on at a point in the user's code. */
export interface Jumps {
  readonly inLoop: boolean;
  readonly inSwitch: boolean;
  readonly labels: readonly string[];
  /** The function around: a loop's row, other markup such as a mixin, or one of the user's own. */
  readonly body: "row" | "markup" | "function";
}

export const startOf = (body: Jumps["body"]): Jumps => ({
  inLoop: false,
  inSwitch: false,
  labels: [],
  body,
});

export interface Context {
  readonly settings: Settings;
  readonly report: Report;
  readonly names: Names;
  readonly template: Template;
  readonly scopes: Scopes;
  /** The names of the mixins that are plain functions. */
  readonly mixinNames: ReadonlyMap<Mixin, string>;
  /** The function of each loop's row, which gains parameters as the row turns out to use them. */
  readonly rows: Map<Row, Pick<Loop, "parameters" | "prologue">>;
  /** By an assignment in a handler: the draw's variables whose new values must reach the data. */
  readonly savedWrites: ReadonlyMap<t.Node, readonly Binding[]>;
  /** The elements so far that have the class of `style(scoped)`. */
  readonly scoped: ScopedElement[];
  readonly assetVariables: AssetVariables;

  readonly jumps: Jumps;
  readonly mixin: Mixin | undefined;
  /** In the statements of a script: its runs so far, and where a run would stand here. */
  readonly script: { readonly runs: Run[]; readonly position: Run["position"] } | undefined;
}
