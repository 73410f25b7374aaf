import type * as t from "@babel/types";
import { HOOKS } from "../../../html/names.js";
import * as b from "../../js/build.js";
import { marks, spaced } from "../../js/marks.js";
import { reference } from "../../names/loops.js";
import { drawValues, writeCheck } from "./draw.js";
import type { Module } from "./module.js";

export const exportDefault = (declaration: t.Expression | t.FunctionDeclaration): t.Statement =>
  spaced({ type: "ExportDefaultDeclaration", declaration });

/** The component and its export: a plain object, or with `script(setup)`, a closure. */
export function defineComponent(module: Module): t.Statement[] {
  const { names, component, setup, resolution } = module;
  if (!setup) {
    const definition = b.object([...doctypeOf(module), selfContainedView(module)]);
    const declaration = b.declare("const", names.id(component), definition);
    return [spaced(declaration), exportDefault(names.id(component))];
  }
  const { prologue, members } = resolution.setupUsesDraw
    ? sharedDraw(module)
    : { prologue: [], members: [...hooksOf(module), selfContainedView(module)] };
  const [first] = setup.instance;
  if (first) marks(first).spaced = prologue.length > 0;
  const result = b.returns(b.object([...doctypeOf(module), ...members]));
  const body = [...prologue, ...setup.instance, first ? spaced(result) : result];
  const parameters = resolution.setupUsesDraw ? [names.id(names.draw.$vnode)] : [];
  return [exportDefault(b.declareFunction(names.id(component), parameters, body))];
}

/** The server prints it. */
const doctypeOf = ({ doctype }: Module): b.Member[] =>
  doctype === undefined ? [] : [b.property("doctype", b.string(doctype))];

export function hooksOf({ resolution }: Module, except?: string): b.Member[] {
  return [...HOOKS].flatMap((hook) => {
    const binding = resolution.instance.bindings.get(hook);
    return binding && hook !== except ? [b.property(hook, reference(binding))] : [];
  });
}

function viewBody(start: t.Statement[], { view }: Module): t.Statement[] {
  for (const [index, statement] of view.entries()) {
    const isMixin = (other: t.Statement | undefined): boolean =>
      other?.type === "FunctionDeclaration";
    const follows = index > 0 || start.length > 0;
    if (follows && (isMixin(statement) || isMixin(view[index - 1]))) spaced(statement);
  }
  return [...start, ...view];
}

function selfContainedView(module: Module): b.Member {
  const { names } = module;
  const check = writeCheck(module);
  const values = drawValues(module).map(({ name, value }) =>
    b.declare("const", names.id(name), value()),
  );
  const { $vnode } = names.draw;
  return b.method(
    "view",
    $vnode.used ? [names.id($vnode)] : [],
    viewBody([...values, ...check], module),
  );
}

/** The block's code sees the draw's names too, so they are variables of the instance. */
function sharedDraw(module: Module): { prologue: t.Statement[]; members: b.Member[] } {
  const { names, resolution } = module;
  const check = writeCheck(module);
  const instance = names.create("instance");
  const vnode = names.create("vnode");
  const values = drawValues(module, instance);
  const declarations = values.map(({ name, value }) => b.declare("let", names.id(name), value()));
  const prologue = instance.used ? [b.declare("const", names.id(instance), b.object([]))] : [];
  const refresh = (): t.Statement[] => [
    b.statement(b.assign(names.id(names.draw.$vnode), names.id(vnode))),
    ...values.map(({ name, value }) => b.statement(b.assign(names.id(name), value()))),
  ];

  const members = hooksOf(module, "onbeforeupdate");
  const beforeUpdate = resolution.instance.bindings.get("onbeforeupdate");
  if (beforeUpdate) {
    // It runs before the view, and must see the new attrs.
    const old = names.create("old");
    const args = [{ type: "ThisExpression" } as const, names.id(vnode), names.id(old)];
    const result = b.returns(b.call(b.member(reference(beforeUpdate), "call"), ...args));
    members.push(
      b.method("onbeforeupdate", [names.id(vnode), names.id(old)], [...refresh(), result]),
    );
  }
  members.push(b.method("view", [names.id(vnode)], viewBody([...refresh(), ...check], module)));
  return { prologue: [...prologue, ...declarations], members };
}
