import type { Report } from "../../diagnostics/report.js";
import type { Analyzed } from "../analyze/index.js";
import type { Names } from "../js/names.js";
import { camelCase } from "../js/words.js";
import type { Settings } from "../options.js";
import { lowerBody } from "./children.js";
import { startOf, type Context } from "./context.js";
import { rewriteImports } from "./imports.js";
import { lowerCode } from "./javascript.js";
import { lowerMixin } from "./mixin.js";
import type { View } from "./tree.js";
import { renameReserved, savedWritesOf, startFromData } from "./variables.js";

/** Applies directives and Pug's rules to the view tree. The user's Babel nodes change in place. */
export function lower(
  { template, scopes }: Analyzed,
  names: Names,
  settings: Settings,
  report: Report,
): View {
  const mixinNames = new Map(
    template.mixins.map((mixin) => [mixin, names.fresh(camelCase(mixin.family.name, "mixin"))]),
  );
  const context: Context = {
    settings,
    report,
    names,
    template,
    scopes,
    mixinNames,
    rows: new Map(),
    scoped: [],
    assetVariables: new Map(),
    savedWrites: savedWritesOf(scopes),
    jumps: startOf("function"),
    mixin: undefined,
    script: undefined,
  };
  renameReserved(context);
  const setup = template.setup && {
    module: template.setup.module.map((statement) => lowerCode(statement, context)),
    instance: template.setup.instance.map((statement) => lowerCode(statement, context)),
  };
  const children = lowerBody(template.children, "markup", context);
  rewriteImports(setup?.module ?? [], context);
  const named = new Set(template.namedMixins);
  const functions = [...mixinNames];
  return {
    scoped: context.scoped,
    prologue: startFromData(context),
    children,
    mixins: new Map(functions.map(([mixin, name]) => [name, lowerMixin(mixin, context)])),
    mixinTable: new Map(
      functions.filter(([mixin]) => named.has(mixin)).map(([{ key }, name]) => [key, name]),
    ),
    setup,
    // Last, since the mixins above may add to them.
    assets: [...context.assetVariables.values()].map(({ declaration }) => declaration),
  };
}
