import path from "node:path";
import type { Report } from "../../diagnostics/report.js";
import { camelCase, capitalised } from "../js/words.js";
import type { Settings } from "../options.js";
import type { PugNode } from "../parse/tree.js";
import { analyzeChildren } from "./children.js";
import type { Analysis, Context } from "./context.js";
import { HtmlStrings } from "./html/strings.js";
import { Mixins } from "./mixins.js";
import { resolveScopes, type Scopes } from "./scope/index.js";
import { analyzeSetup } from "./setup.js";
import { analyzeStyles, isStyleNode } from "./styles.js";
import type { Facts, Template } from "./tree.js";

/** A template, and what each of its names means. */
export interface Analyzed {
  readonly template: Template;
  readonly scopes: Scopes;
}

export const componentNameOf = (filename: string | undefined): string =>
  capitalised(camelCase(path.parse(filename ?? "").name, "View"));

/** Turns the linked Pug tree into the view tree, and resolves its names. */
export function analyze(
  nodes: readonly PugNode[],
  settings: Settings,
  report: Report,
  { keepsUncalled = false } = {},
): Analyzed {
  const facts: Facts = {
    hasKeys: false,
    hasLooseMarkup: false,
    hasDynamicCalls: false,
    readsAttributes: false,
  };
  const name = componentNameOf(settings.filename);
  const styles = analyzeStyles(nodes, name, settings, report);
  const all = new Mixins(nodes);
  const markup = nodes.filter((node) => node.type !== "Setup" && !isStyleNode(node));
  const strings = new HtmlStrings(markup, (call) => all.definitionsOf(call), settings.directives);
  const analysis: Analysis = {
    settings,
    report,
    facts,
    mixins: all,
    strings,
    markup,
    capitals: new Set(),
  };
  const context: Context = { analysis, mode: "html", conditional: false };
  const setup = report.recover(() => analyzeSetup(nodes, context));
  const children = report.recover(() => analyzeChildren(markup, context)) ?? [];
  if (keepsUncalled) all.addUncalled(context);
  const { functions: mixins, named: namedMixins } = all.finish(context);
  const { doctype } = analysis;
  const template = { name, children, mixins, namedMixins, setup, styles, doctype, facts };
  return { template, scopes: resolveScopes(template, settings, report) };
}
