// The component and its export: a plain object, or with `script(setup)`, a closure.
import type * as t from "@babel/types";
import { HOOKS } from "../../../html/names.js";
import * as b from "../../js/build.js";
import { copy } from "../../js/copy.js";
import { spaced } from "../../js/notes.js";
import type { Annotations } from "../types/annotations.js";
import { assignDrawValues, declareDrawValues, devChecks } from "./draw.js";
import type { Module } from "./module.js";
import { withSheet } from "./styles.js";

export const exportDefault = (
  declaration: t.ExportDefaultDeclaration["declaration"],
): t.Statement => spaced({ type: "ExportDefaultDeclaration", declaration });

/** Lets a bundler drop a component that nothing uses. */
const pure = (call: t.Expression): t.Expression =>
  Object.assign(call, { leadingComments: [{ type: "CommentBlock", value: " @__PURE__ " }] });

/**
 * `view` is the body of the view, without the declarations of `$root` and its kin. `html` is the same
 * for the view's twin on a server.
 */
export function defineComponent(
  module: Module,
  view: t.Statement[],
  types: Annotations | undefined,
  html?: t.Statement[],
): t.Statement[] {
  const { names, template, scopes } = module;
  const views = Object.entries(html ? { view, html } : { view });
  const hasRecipe = names.helpers.has("memoView");
  const finished = (written: t.Expression): t.Expression => {
    const members = hasRecipe ? pure(names.call("withRecall", written)) : written;
    return withSheet(html ? names.call("withHtml", members) : members, module);
  };
  const name = names.get("component");
  // The server prints the doctype.
  const doctype =
    template.doctype === undefined ? [] : [b.property("doctype", b.string(template.doctype))];
  const { setup, isComparable } = module.view;
  const marks = isComparable && !hasRecipe ? [b.property("isTemplate", b.boolean(true))] : [];
  if (!setup) {
    const members = b.object([...doctype, ...marks, ...selfContainedViews(module, views)]);
    const definition = finished(types?.members(members, "Component") ?? members);
    types?.component(name);
    return [spaced(b.declare("const", name, definition)), exportDefault(names.get("component"))];
  }

  const { prologue, methods } = scopes.setupUsesDraw
    ? sharedDraw(module, views, types)
    : { prologue: [], methods: [...hooksOf(module), ...selfContainedViews(module, views)] };
  const members = b.object([...doctype, ...marks, ...methods]);
  const [first] = setup.instance;
  if (first) spaced(first, prologue.length > 0);
  const result = spaced(
    b.returns(finished(types?.members(members, "Instance") ?? members)),
    !!first,
  );
  const parameters = scopes.setupUsesDraw ? [names.get("$vnode")] : [];
  const closure = b.declareFunction(name, parameters, [...prologue, ...setup.instance, result]);
  if (!types) return [exportDefault(closure)];
  return [exportDefault(types.closure(closure)), spaced(exportDefault(closure), false)];
}

export function hooksOf({ scopes }: Module, except?: string): b.Member[] {
  const hooks: b.Member[] = [];
  for (const hook of HOOKS) {
    const binding = scopes.instance.bindings.get(hook);
    if (binding && hook !== except) hooks.push(b.property(hook, binding.identifier()));
  }
  return hooks;
}

/** Sets the functions of mixins apart from what is around them. */
function withSpacing(statements: t.Statement[]): t.Statement[] {
  const isFunction = (index: number): boolean => statements[index]?.type === "FunctionDeclaration";
  return statements.map((statement, index) =>
    index > 0 && (isFunction(index) || isFunction(index - 1)) ? spaced(statement) : statement,
  );
}

/** The methods that draw, each with its name and its body. */
type Views = [name: string, body: t.Statement[]][];

function selfContainedViews(module: Module, views: Views): b.Member[] {
  const { names } = module;
  return views.map(([name, view]) => {
    const check = devChecks(module);
    const body = withSpacing([...declareDrawValues("const", module, false), ...check, ...view]);
    return b.method(name, names.find("$vnode") ? [names.get("$vnode")] : [], body);
  });
}

/** The block's code sees the draw's names too, so they are variables of the instance. */
function sharedDraw(
  module: Module,
  views: Views,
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
  for (const [name, view] of views) {
    const body = withSpacing([...assignDrawValues(module), ...check.map(copy), ...view]);
    methods.push(b.method(name, [names.get("vnode")], body));
  }
  return { prologue, methods };
}
