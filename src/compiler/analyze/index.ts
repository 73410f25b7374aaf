import type { Report } from "../../diagnostics/report.js";
import type { PugNode } from "../parse/tree.js";
import { analyzeChildren } from "./children.js";
import type { Analysis, Context } from "./context.js";
import { HtmlStrings } from "./html/strings.js";
import { Mixins } from "./mixins.js";
import { analyzeSetup } from "./setup.js";
import type { Facts, Template } from "./tree.js";

/** Turns the linked Pug tree into our own. */
export function analyze(nodes: readonly PugNode[], report: Report, directives: boolean): Template {
  const facts: Facts = {
    hasKeys: false,
    hasLooseMarkup: false,
    hasDynamicCalls: false,
    readsAttributes: false,
    stringVariables: new Set(),
  };
  const mixins = new Mixins(nodes);
  const markup = nodes.filter((node) => node.type !== "Setup");
  const strings = new HtmlStrings(markup, (call) => mixins.definitionsOf(call), directives);
  const analysis: Analysis = { report, facts, mixins, strings, markup };
  const context: Context = { analysis, mode: "html", conditional: false };
  const setup = analyzeSetup(nodes, context);
  const children = analyzeChildren(markup, context);
  const { functions, named } = mixins.finish(context);
  return {
    children,
    mixins: functions,
    namedMixins: named,
    setup,
    doctype: analysis.doctype,
    facts,
  };
}
