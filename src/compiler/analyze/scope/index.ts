// Settles what each name means, so that no later phase has to guess, and the output needs no `with`.
import type * as t from "@babel/types";
import type { Report } from "../../../diagnostics/report.js";
import { spanOf } from "../../js/notes.js";
import { isCall } from "../../js/walk.js";
import type { Settings } from "../../options.js";
import { findAssets, requiredUrl, type AssetValues } from "../assets.js";
import type { Directive, TwoWayBinding } from "../directives/tree.js";
import type { Loop, Mixin, Template } from "../tree.js";
import { DataUse } from "./data.js";
import { isListedGlobal } from "./globals.js";
import { MarkupWalker } from "./markup.js";
import { warnOfLowerCaseTags } from "./markup-habits.js";
import type { Reference } from "./reference.js";
import { Scope, type Binding, type Row } from "./scope.js";
import { warnOfSetupHabits } from "./setup-habits.js";
import { streamsAround, type Path } from "./streams.js";
import { resolveTarget, type Target } from "./targets.js";
import { resolveTag, resolveUndeclared } from "./undeclared.js";
import { warnOfForwardedAttrs, warnOfNames } from "./warnings.js";

export interface Scopes {
  /** What the two halves of `script(setup)`, and the markup, declare at their top. */
  readonly module: Scope;
  readonly instance: Scope;
  readonly view: Scope;
  /** By identifier: each use of a name. Property names, labels and `undefined` have none. */
  readonly references: ReadonlyMap<t.Node, Reference>;
  /** By identifier: the variable that it declares. */
  readonly declarations: ReadonlyMap<t.Node, Binding>;
  readonly bindings: readonly Binding[];
  /** The undeclared names that the draw assigns. Each is a variable that starts from the data. */
  readonly drawVariables: readonly Binding[];
  readonly rowOf: (loop: Loop) => Row;
  readonly scopeOf: (directive: Directive) => Scope;
  readonly targetOf: (binding: TwoWayBinding) => Target;
  readonly streamsOf: (binding: TwoWayBinding) => readonly Path[];
  /** Which of Pug's `block` and `attributes` each mixin uses. */
  readonly mixinVariables: ReadonlyMap<Mixin, readonly string[]>;
  readonly data: DataUse;
  /** `script(setup)` names `$root` or its kin, which then have to be kept current for it. */
  readonly setupUsesDraw: boolean;
  /** `import(…)` and `import.meta`. */
  readonly imports: readonly t.Node[];
  /** The values that may name files. It is empty without the option `assets`. */
  readonly assets: AssetValues;
}

/** The variable that an identifier declares or refers to. */
export function bindingOf(node: t.Node, scopes: Scopes): Binding | undefined {
  const referent = scopes.references.get(node)?.referent;
  return referent?.kind === "variable" ? referent.binding : scopes.declarations.get(node);
}

/** Whether an identifier is the `block` or the `attributes` that Pug gives a mixin. */
export function isMixinVariable(node: t.Node, name: string, scopes: Scopes): boolean {
  const binding = bindingOf(node, scopes);
  return binding?.name === name && binding.kind === "parameter" && isMixinScope(binding.scope);
}

const isMixinScope = ({ owner, parent }: Scope): boolean =>
  !!owner && "family" in owner && owner !== parent?.owner;

/** `block()` in a mixin's code, which in Pug prints the block. */
export const isBlockCall = (node: t.Node, scopes: Scopes): boolean =>
  isCall(node) && isMixinVariable(node.callee, "block", scopes);

/** A look-up in a table that has an entry for every node of its kind. */
const lookUpIn =
  <Key, Value>(table: ReadonlyMap<Key, Value>) =>
  (key: Key): Value => {
    const value = table.get(key);
    if (value === undefined) throw new Error("This node was not in the tree that was resolved.");
    return value;
  };

export function resolveScopes(template: Template, settings: Settings, report: Report): Scopes {
  const module = new Scope("module");
  const instance = new Scope("setup", module);
  const view = new Scope("view", instance);
  const walker = new MarkupWalker(report);
  walker.body(template.setup?.module ?? [], module);
  walker.body(template.setup?.instance ?? [], instance);
  walker.view(template, view);

  const { references, declarations, bindings, imports } = walker;
  const free = [...references.values()].filter(({ referent }) => referent.kind === "global");
  const assets = settings.assets ? findAssets(walker.elements, free) : new Map();
  const staysGlobal = (reference: Reference): boolean =>
    isListedGlobal(reference, settings.globals ?? []) ||
    (assets.size > 0 && requiredUrl(reference) !== undefined);
  const undeclared = free.filter((reference) => !staysGlobal(reference));
  const data = new DataUse(walker);
  for (const { name, mayBeUnset } of view.bindings.values()) if (mayBeUnset) data.fields.add(name);
  const drawVariables = declareDrawVariables(undeclared, view, walker, data);
  let setupUsesDraw = false;
  for (const reference of undeclared.filter(({ referent }) => referent.kind === "global")) {
    reference.referent =
      reference.usage === "tag"
        ? resolveTag(reference, template.name, report)
        : resolveUndeclared(reference, settings.mithrilier ?? false);
    refuseMisuse(reference, instance, report);
    data.note(reference, walker);
    setupUsesDraw ||= reference.scope.region === "setup" && reference.referent.kind === "instance";
  }

  for (const node of walker.namespaces.filter(({ name }) => instance.bindings.has(name))) {
    report.error("instance-name-in-module", spanOf(node), { name: node.name });
  }

  const targets = new Map<TwoWayBinding, Target>();
  const streams = new Map<TwoWayBinding, Path[]>();
  for (const [directive, scope] of walker.directives) {
    if (directive.kind !== "bind") continue;
    targets.set(directive, resolveTarget(directive, references, report));
    streams.set(directive, streamsAround(directive, scope, references));
  }
  const mixinVariables = noteMixinVariables(walker, template);
  const scopes: Scopes = {
    module,
    instance,
    view,
    references,
    declarations,
    bindings,
    drawVariables,
    mixinVariables,
    data,
    setupUsesDraw,
    imports,
    assets,
    rowOf: lookUpIn(walker.rows),
    scopeOf: lookUpIn(walker.directives),
    targetOf: lookUpIn(targets),
    streamsOf: lookUpIn(streams),
  };
  if (template.setup) {
    warnOfSetupHabits(template.setup, scopes, settings.globals ?? [], report);
    warnOfLowerCaseTags(walker.elements, template.setup, report);
  }
  warnOfNames(scopes, template.setup, report);
  warnOfForwardedAttrs(walker.spreads.keys(), scopes, report);
  return scopes;
}

function refuseMisuse(reference: Reference, instance: Scope, report: Report): void {
  const { node, scope, usage, writer, referent } = reference;
  const { name } = node;
  const isOfInstance =
    referent.kind === "instance" || (usage !== "type" && instance.bindings.has(name));
  if (scope.region === "module" && isOfInstance) {
    report.error("instance-name-in-module", spanOf(node), { name });
  }
  const isItem = referent.kind === "loop" && referent.part === "item";
  if (writer && referent.kind !== "field" && referent.kind !== "global" && !isItem) {
    report.error("not-assignable", spanOf(node), { name: `\`${name}\`` });
  }
}

function declareDrawVariables(
  undeclared: readonly Reference[],
  view: Scope,
  walker: MarkupWalker,
  data: DataUse,
): Binding[] {
  const variables = new Map<string, Binding>();
  const inView = undeclared.filter(({ scope }) => scope.region === "view");
  for (const { node, scope, writer } of inView) {
    if (!writer || variables.has(node.name) || !scope.runsInDraw()) continue;
    const binding = walker.addBinding(node.name, "let", view);
    binding.isReassigned = true;
    binding.values.push(undefined);
    variables.set(node.name, binding);
  }
  for (const reference of variables.size > 0 ? inView : []) {
    const { node, scope, usage, writer } = reference;
    const binding = variables.get(node.name);
    // A binding writes to the data itself, since the variable is gone after the draw.
    if (!binding || usage === "bound") continue;
    reference.referent = { kind: "variable", binding };
    binding.references.push(reference);
    data.add(node.name, node, writer !== undefined && !scope.runsInDraw());
  }
  return [...variables.values()];
}

function noteMixinVariables(walker: MarkupWalker, { facts }: Template): Map<Mixin, string[]> {
  const result = new Map<Mixin, string[]>();
  for (const [mixin, scope] of walker.mixins) {
    const usesOf = (name: string): Reference[] => scope.bindings.get(name)?.references ?? [];
    const used: string[] = [];
    if (usesOf("block").length > 0 || walker.placesBlock.has(mixin)) used.push("block");
    if (usesOf("attributes").length > 0) used.push("attributes");
    result.set(mixin, used);
    mixin.family.takesContext ||= used.length > 0;
    // Handing `attributes` on with `&attributes` is not looking inside it.
    facts.readsAttributes ||= usesOf("attributes").some(({ node }) => !walker.spreads.has(node));
    facts.hasLooseMarkup ||= usesOf("block").some(
      ({ node, parent }) => !!parent && isCall(parent) && parent.callee === node,
    );
  }
  return result;
}
