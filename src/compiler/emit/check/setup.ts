// The functions of `script(setup)` that Mithril calls: hooks, and handlers that the markup names.
import type * as t from "@babel/types";
import { HOOKS } from "../../../html/names.js";
import type { Binding } from "../../analyze/scope/scope.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { isFunction } from "../../js/walk.js";
import { hasType, satisfies } from "./build.js";
import type { Checking } from "./context.js";
import { tagType } from "./handler.js";

/** The function that a binding is declared as, unless the declaration has a type of its own. */
const functionOf = ({ declarations, init }: Binding): t.Node | undefined =>
  init && isFunction(init) && !declarations.some(hasType) ? init : undefined;

function hookTypes(name: string, attrs: string, checking: Checking): string[] {
  const [root] = checking.template.children;
  const dom =
    root?.type === "Element" ? [checking.type("ElementOf", tagType(root.tag, root.svg))] : [];
  const drawn = checking.type("VnodeDOM", attrs, ...dom);
  return [/^on(init|beforeupdate)$/.test(name) ? checking.type("Vnode", attrs) : drawn, drawn];
}

/** `function save(event)` gets the events of the attributes that name it, if nothing else uses it. */
function handlerTypes({ references }: Binding, checking: Checking): string[] | undefined {
  const types = new Set(references.map(({ node }) => checking.handlerArguments.get(node)));
  return types.size === 0 || types.has(undefined) ? undefined : [[...types].join(" | ")];
}

/** Call it after the markup is printed, which finds the handlers, and before the block is. */
export function noteParameterTypes(attrs: string, checking: Checking): void {
  for (const [name, binding] of checking.scopes.instance.bindings) {
    const node = functionOf(binding);
    const types = HOOKS.has(name)
      ? hookTypes(name, attrs, checking)
      : handlerTypes(binding, checking);
    if (node && types) checking.parameterTypes.set(node, types);
  }
}

/** A hook of the wrong type is an error at its name. */
export function hookChecks(attrs: string, checking: Checking): t.Statement[] {
  return [...HOOKS].flatMap((hook) => {
    const name = checking.scopes.instance.bindings.get(hook)?.declarations[0];
    if (!name) return [];
    const type = `${checking.type("Instance", attrs)}["${hook}"]`;
    return b.statement(at(spanOf(name), satisfies(b.id(hook), type)));
  });
}
