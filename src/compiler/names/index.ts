// Resolves the user's names at compile time, so that the output needs no `with`.
import type * as t from "@babel/types";
import type { Setup } from "../analyze/tree.js";
import { fail } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../diagnostics/span.js";
import type { Report } from "../../diagnostics/report.js";
import * as b from "../js/build.js";
import { at, marks, type Meaning } from "../js/marks.js";
import type { Name, Names } from "../js/names.js";
import { morph } from "../js/walk.js";
import { RESERVED_IN_MODULES } from "../js/words.js";
import type { Settings } from "../options.js";
import { GLOBALS } from "./globals.js";
import { redeclare, reference } from "./loops.js";
import { isSpecial, Meanings } from "./meaning.js";
import { Scope, type Binding } from "./scope.js";
import { Search, type Use } from "./search.js";
import { warnOfSlips } from "./slips.js";

export interface Code {
  readonly setup: Setup | undefined;
  /** The optimiser's builders, for the top of the module. */
  readonly builders: readonly t.Statement[];
  readonly view: t.Statement[];
  readonly component: Name;
}

export interface Resolution {
  readonly fields: ReadonlyMap<string, Span | undefined>;
  /** The fields that handlers and bindings write. */
  readonly written: ReadonlyMap<string, Span | undefined>;
  /** Every name that the user declared. */
  readonly bindings: ReadonlySet<Binding>;
  /** What the two halves of `script(setup)` declare at their top. */
  readonly module: Scope;
  readonly instance: Scope;
  /** `script(setup)` names `$root` or its kin, which then have to be kept current for it. */
  readonly setupUsesDraw: boolean;
  /** `import(…)` and `import.meta`. */
  readonly imports: readonly t.Node[];
}

export function resolveNames(
  code: Code,
  names: Names,
  report: Report,
  settings: Settings,
): Resolution {
  const module = new Scope(undefined, true, "module");
  const instance = new Scope(module, true, "setup");
  const view = new Scope(instance, true, "view");
  const search = new Search();
  search.body([...(code.setup?.module ?? []), ...code.builders], module);
  search.body(code.setup?.instance ?? [], instance);
  search.body(code.view, view);
  names.searched = true;
  warnOfSlips(search, code.setup, report);

  const meanings = new Meanings(names, report, settings.mithrilier ?? false);
  startFromData(view, meanings, code.view);
  const variables = declareDrawVariables(search.uses, view, meanings, code.view, names);
  let setupUsesDraw = false;
  for (const use of search.uses) {
    const { node, scope } = use;
    const { name } = node;
    if (scope.region === "module" && !use.inType && instance.bindings.has(name)) {
      fail("instance-name-in-module", marks(node).span, { name });
    }
    setupUsesDraw ||= scope.region === "setup" && !use.binding && isSpecial(name);
    const variable = scope.region === "view" && !use.binding ? variables.get(name) : undefined;
    if (variable && use.writer && !scope.runsInDraw()) writeThrough(use, variable, meanings);
    const binding = use.binding ?? (marks(node).question?.writes ? undefined : variable);
    replace(use, meaningOf(use, binding, meanings, code.component, names), names);
  }
  for (const loop of search.loops) meanings.loops.carry(loop);

  const bindings = new Set([...search.bindings, ...variables.values()]);
  for (const binding of bindings) {
    names.taken.add(binding.name);
    if (!binding.respell) continue;
    names.create(`${binding.name}_`, undefined, [...binding.declarations, ...binding.references]);
  }
  const { fields, written } = meanings;
  return { fields, written, bindings, module, instance, setupUsesDraw, imports: search.imports };
}

function meaningOf(
  use: Use,
  binding: Binding | undefined,
  meanings: Meanings,
  component: Name,
  names: Names,
): Meaning | undefined {
  if (binding) return meanings.ofBinding(binding, use.scope);
  if (!marks(use.node).question?.declaredOnly) return meanings.ofUndeclared(use);
  // In Link.pug, a `Link` is still Mithril's: such a file wraps it, and does not mean itself.
  return use.node.name === component.hint && component.hint !== "Link"
    ? { kind: "special", value: names.id(component) }
    : undefined;
}

function replace({ node, scope, writer }: Use, meaning: Meaning | undefined, names: Names): void {
  const { span, question } = marks(node);
  const { name } = node;
  if (writer && meaning?.kind === "special") fail("not-assignable", span, { name: `\`${name}\`` });
  if (!meaning && !question?.declaredOnly) {
    names.taken.add(name);
    meaning = { kind: "global", value: b.id(name) };
  }
  if (meaning) at(span, meaning.value);
  const result = question ? question.answer(meaning, () => scope.visibleNames()) : meaning!.value;
  morph(node, result);
  marks(node).span = marks(result).span ?? span;
}

/** In Pug, `var title = title || "Home"` at the top of a template reads the data's `title`. */
function startFromData(view: Scope, meanings: Meanings, statements: t.Statement[]): void {
  for (const binding of view.bindings.values()) {
    if (!binding.mayBeUnset) continue;
    meanings.note(binding.name, marks(binding.declarations[0]!).span, false);
    // Through `Object`, since declared Attrs need not have the field.
    const data = b.call(b.id("Object"), meanings.root());
    statements.unshift(redeclare(binding, b.member(data, binding.name)));
  }
}

/** A name that the draw assigns is a variable of that draw, which starts from the data. */
function declareDrawVariables(
  uses: readonly Use[],
  view: Scope,
  meanings: Meanings,
  statements: t.Statement[],
  names: Names,
): Map<string, Binding> {
  const variables = new Map<string, Binding>();
  const declarations: t.Statement[] = [];
  for (const { node, scope, writer, binding } of uses) {
    const { name } = node;
    if (binding || !writer || scope.region !== "view" || variables.has(name)) continue;
    if (!scope.runsInDraw()) continue;
    const declared = at(marks(node).span, b.id(name));
    const variable = view.declare(declared, "let");
    variable.reassigned = true;
    variable.values.push(undefined);
    variable.respell = RESERVED_IN_MODULES.has(name);
    variables.set(name, variable);
    const start = GLOBALS.has(name)
      ? b.call(names.helper("lookUp"), meanings.root(), b.string(name))
      : meanings.field(meanings.root(), node);
    meanings.note(name, marks(node).span, false);
    declarations.push(b.declare("let", declared, start));
  }
  statements.unshift(...declarations);
  return variables;
}

/** The next draw starts from the data again, so a handler's write has to reach it. */
function writeThrough({ node, writer }: Use, variable: Binding, meanings: Meanings): void {
  if (writer?.type !== "AssignmentExpression" && writer?.type !== "UpdateExpression") return;
  const save = b.assign(meanings.field(meanings.root(), node), reference(variable));
  meanings.note(variable.name, marks(node).span, true);
  morph(writer, b.sequence({ ...writer }, save));
}
