// Code in `script(setup)` that is written as for Vue, Svelte or React.
import type * as t from "@babel/types";
import type { Report } from "../../../diagnostics/report.js";
import { spanOf } from "../../js/notes.js";
import { contains, isCall, withoutTypes } from "../../js/walk.js";
import type { Setup } from "../tree.js";
import { isListedGlobal } from "./globals.js";
import type { Scopes } from "./index.js";
import type { Binding } from "./scope.js";

const DERIVED = "a function, as in `const total = () => a + b`, and call it in the markup";

/** What to write in place of each function. */
const FUNCTIONS = new Map(
  Object.entries({
    "defineProps withDefaults $props":
      "`interface Attrs { … }`, and read an attr by its name in the markup, or as `$root.name` here",
    "defineEmits createEventDispatcher": "a callback in `interface Attrs`, and call it",
    "defineModel $bindable": '`data-bind="value"` on the control, which reports to the parent',
    "ref shallowRef reactive $state useState useRef": "a plain variable, as in `let count = 0`",
    "computed $derived useMemo": DERIVED,
    "onMounted onMount": "`function oncreate({ dom }) { … }`",
    "onUpdated afterUpdate": "`function onupdate({ dom }) { … }`",
    "watch watchEffect $effect useEffect":
      "`function oncreate()` and `function onupdate()`, which run after a draw",
    "onUnmounted onBeforeUnmount onDestroy": "`function onremove() { … }`",
  }).flatMap(([names, instead]) => names.split(" ").map((name) => [name, instead] as const)),
);

/** Svelte's `$: total = a + b`, whose label nothing jumps to. */
export const isReactiveStatement = (node: t.Node): boolean =>
  node.type === "LabeledStatement" &&
  node.label.name === "$" &&
  !contains(node.body, (inner) => "label" in inner && inner.label?.name === "$");

const isWritten = ({ isReassigned, references }: Binding): boolean =>
  isReassigned || references.some(({ usage }) => usage === "bound");

/** Each `name` of an `export let name`, which in Svelte declares an attr. */
export function exportedLets(setup: Setup | undefined, scopes: Scopes): Binding[] {
  return (setup?.module ?? []).flatMap((node) => {
    const declared = node.type === "ExportNamedDeclaration" ? node.declaration : undefined;
    if (declared?.type !== "VariableDeclaration" || declared.declare) return [];
    if (declared.kind !== "let") return [];
    return declared.declarations.flatMap(({ id }) => scopes.declarations.get(id) ?? []);
  });
}

/** A name that differs from the attr's, as in `{ value: initial }`, says that the first value is meant. */
function warnOfStaleAttrs(
  { id, init }: t.VariableDeclarator,
  scopes: Scopes,
  report: Report,
): void {
  const source = init && scopes.references.get(withoutTypes(init))?.referent;
  if (id.type !== "ObjectPattern" || source?.kind !== "instance") return;
  if (source.name !== "$root" && source.name !== "$attrs") return;
  for (const one of id.properties) {
    if (one.type !== "ObjectProperty" || !one.shorthand) continue;
    const name = one.value.type === "AssignmentPattern" ? one.value.left : one.value;
    const binding = scopes.declarations.get(name);
    if (!binding || isWritten(binding)) continue;
    if (binding.references.some(({ scope }) => scope.region === "view")) {
      report.warn("attr-read-once", spanOf(name), { name: binding.name, source: source.name });
    }
  }
}

export function warnOfSetupHabits(
  setup: Setup,
  scopes: Scopes,
  globals: readonly string[],
  report: Report,
): void {
  for (const reference of scopes.references.values()) {
    const { node, parent, referent, scope } = reference;
    const instead = referent.kind === "global" && FUNCTIONS.get(node.name);
    if (!instead || scope.region === "view" || isListedGlobal(reference, globals)) continue;
    if (parent && isCall(parent) && parent.callee === node) {
      report.warn("foreign-function", spanOf(node), { name: node.name, instead });
    }
  }
  for (const node of setup.instance) {
    if (isReactiveStatement(node)) report.warn("reactive-label", spanOf(node));
    if (node.type !== "VariableDeclaration") continue;
    for (const one of node.declarations) warnOfStaleAttrs(one, scopes, report);
  }
  for (const binding of exportedLets(setup, scopes)) {
    const { name, init, declarations } = binding;
    // One that has a value may be meant for other modules. The `dev` option watches those.
    if (init || isWritten(binding) || !declarations[0]) continue;
    report.warn("export-as-attr", spanOf(declarations[0]), { name });
  }
}
