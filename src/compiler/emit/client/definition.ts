// The component and its export: a plain object, or with `script(setup)`, a closure.
import type * as t from "@babel/types";
import { HOOKS } from "../../../html/names.js";
import * as b from "../../js/build.js";
import { spaced } from "../../js/notes.js";
import type { Annotations } from "../types/annotations.js";
import { assignDrawValues, declareDrawValues, devChecks } from "./draw.js";
import type { Module } from "./module.js";
import { withSheet } from "./styles.js";

export const exportDefault = (
  declaration: t.ExportDefaultDeclaration["declaration"],
): t.Statement => spaced({ type: "ExportDefaultDeclaration", declaration });

/** `view` is the body of the view, without the declarations of `$root` and its kin. */
export function defineComponent(
  module: Module,
  view: t.Statement[],
  types: Annotations | undefined,
): t.Statement[] {
  const { names, template, scopes } = module;
  const name = names.get("component");
  // The server prints the doctype.
  const doctype =
    template.doctype === undefined ? [] : [b.property("doctype", b.string(template.doctype))];
  const { setup } = module.view;
  if (!setup) {
    const members = b.object([...doctype, selfContainedView(module, view)]);
    const definition = withSheet(types?.members(members, "Component") ?? members, module);
    types?.component(name);
    return [spaced(b.declare("const", name, definition)), exportDefault(names.get("component"))];
  }

  const { prologue, methods } = scopes.setupUsesDraw
    ? sharedDraw(module, view, types)
    : { prologue: [], methods: [...hooksOf(module), selfContainedView(module, view)] };
  const members = b.object([...doctype, ...methods]);
  const [first] = setup.instance;
  if (first) spaced(first, prologue.length > 0);
  const instance = withSheet(types?.members(members, "Instance") ?? members, module);
  const result = spaced(b.returns(instance), !!first);
  const parameters = scopes.setupUsesDraw ? [names.get("$vnode")] : [];
  const closure = b.declareFunction(name, parameters, [...prologue, ...setup.instance, result]);
  if (!types) return [exportDefault(closure)];
  return [exportDefault(types.closure(closure)), spaced(exportDefault(closure), false)];
}

export function hooksOf({ scopes }: Module, except?: string): b.Member[] {
  return [...HOOKS].flatMap((hook) => {
    const binding = scopes.instance.bindings.get(hook);
    return binding && hook !== except ? [b.property(hook, binding.identifier())] : [];
  });
}

/** Sets the functions of mixins apart from what is around them. */
function withSpacing(statements: t.Statement[]): t.Statement[] {
  const isFunction = (index: number): boolean => statements[index]?.type === "FunctionDeclaration";
  return statements.map((statement, index) =>
    index > 0 && (isFunction(index) || isFunction(index - 1)) ? spaced(statement) : statement,
  );
}

function selfContainedView(module: Module, view: t.Statement[]): b.Member {
  const { names } = module;
  const check = devChecks(module);
  const body = withSpacing([...declareDrawValues("const", module, false), ...check, ...view]);
  return b.method("view", names.find("$vnode") ? [names.get("$vnode")] : [], body);
}

/** The block's code sees the draw's names too, so they are variables of the instance. */
function sharedDraw(
  module: Module,
  view: t.Statement[],
  types: Annotations | undefined,
): { prologue: t.Statement[]; methods: b.Member[] } {
  const { names, scopes } = module;
  const check = devChecks(module);
  const prologue = declareDrawValues("let", module, true);
  if (names.find("instance")) {
    prologue.unshift(b.declare("const", names.get("instance"), b.object([])));
  }

  const methods = hooksOf(module, "onbeforeupdate");
  const hook = scopes.instance.bindings.get("onbeforeupdate")?.identifier();
  if (hook) {
    // It runs before the view, and must see the new attrs.
    const parameters = (): t.Identifier[] => [names.get("vnode"), names.get("old")];
    const callee = b.member(types?.anyFunction(hook) ?? hook, "call");
    const result = b.returns(b.call(callee, { type: "ThisExpression" }, ...parameters()));
    methods.push(b.method("onbeforeupdate", parameters(), [...assignDrawValues(module), result]));
  }
  const body = withSpacing([...assignDrawValues(module), ...check, ...view]);
  methods.push(b.method("view", [names.get("vnode")], body));
  return { prologue, methods };
}
