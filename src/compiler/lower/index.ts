import type * as t from "@babel/types";
import type { Template } from "../analyze/tree.js";
import type { Report } from "../../diagnostics/report.js";
import * as b from "../js/build.js";
import type { Names } from "../js/names.js";
import type { Settings } from "../options.js";
import { lowerBody } from "./children.js";
import { declareTemporary, type Context, type Lowering } from "./context.js";
import { lowerMixinFunctions } from "./mixin.js";

/** The statements of the view. The user's names in them are not resolved yet. */
export function lower(
  template: Template,
  names: Names,
  settings: Settings,
  report: Report,
): t.Statement[] {
  const lowering: Lowering = {
    template,
    settings,
    report,
    names,
    mixinNames: new Map(),
    mixinParents: new Map(),
    mixinTable: names.create("mixins"),
    output: names.create("output"),
    usesMixinTable: false,
  };
  const jumps = { inLoop: false, inSwitch: false, labels: [] };
  const parent = { inspects: false, outer: [] };
  const context: Context = { lowering, settings, report, names, out: [], jumps, parent };
  const body = lowerBody(template.children, context);
  const mixins = lowerMixinFunctions(context);
  const output = template.facts.hasLooseMarkup
    ? [declareTemporary("let", names.id(lowering.output), "list", b.array([]))]
    : [];
  return [...output, ...mixins, ...body];
}
