// The code for each kind of name, and the variables that Pug has without a declaration.
import type * as t from "@babel/types";
import { GLOBALS } from "../analyze/scope/globals.js";
import type { Scopes } from "../analyze/scope/index.js";
import type { InstanceName, Reference } from "../analyze/scope/reference.js";
import type { Binding, Row, Scope } from "../analyze/scope/scope.js";
import * as b from "../js/build.js";
import { at, spanOf } from "../js/notes.js";
import { isCall } from "../js/walk.js";
import { RESERVED_IN_MODULES } from "../js/words.js";
import type { Context } from "./context.js";
import { rowParameter } from "./loop.js";

/** Pug's code is sloppy, and may name a variable `static` or `package`. A module may not. */
export function renameReserved({ scopes, names }: Context): void {
  for (const binding of scopes.bindings) {
    if (RESERVED_IN_MODULES.has(binding.name)) binding.rename(names.fresh(`${binding.name}_`));
  }
}

/** The object that an undeclared name is a field of: the item of `row`, or else the data. */
export const ownerOf = (row: Row | undefined, scope: Scope, context: Context): t.Identifier =>
  row ? rowParameter(row, "item", scope, context) : context.names.get("$root");

export function fieldOf(owner: t.Expression, name: t.Identifier): t.MemberExpression {
  const field = b.member(owner, name.name);
  at(spanOf(name), field.property);
  return field;
}

export function expressionFor(reference: Reference, context: Context): t.Expression {
  const { names } = context;
  const { node, scope, referent } = reference;
  switch (referent.kind) {
    case "variable":
      return context.settings.hot ? hotVariable(reference, referent.binding, context) : node;
    case "global":
      return node;
    case "field":
      return fieldOf(ownerOf(referent.row, scope, context), node);
    case "field-or-global":
      return names.call("lookUp", ownerOf(referent.row, scope, context), b.string(node.name));
    case "loop":
      return rowParameter(referent.row, referent.part, scope, context);
    case "instance":
      return instanceValue(referent.name, reference, context);
    case "arguments":
      // The first is the generated `{ block, attributes }`.
      if (!referent.mixin.family.takesContext) return node;
      return b.call(b.member(b.array([b.spread(b.id("arguments"))]), "slice"), b.number(1));
    case "element":
      return b.string(node.name.toLowerCase());
    case "mithril":
      return names.mithril();
    case "self":
      return names.get("component");
    case "link":
      return b.member(b.member(names.mithril(), "route"), "Link");
  }
}

function instanceValue(name: InstanceName, reference: Reference, { names }: Context): t.Expression {
  if (!/^\$(context|ctrl|errors|valid)$/.test(name)) return names.get(name);
  if (reference.usage === "type") return reference.node;
  if (name === "$context" || name === "$ctrl") return b.member(names.get("$attrs"), name);
  return names.call(name === "$errors" ? "errorsOf" : "isValid", names.get("$vnode"));
}

/** Whether a hot update has to carry the variable over from one version of the markup to the next. */
export const isState = ({ scope, isReassigned }: Binding, scopes: Scopes): boolean =>
  scope === scopes.instance || (scope === scopes.module && isReassigned);

/** A hot view is replaced without its `script(setup)`, so it finds those variables in an object. */
function hotVariable(reference: Reference, binding: Binding, context: Context): t.Expression {
  const { node, scope, parent, usage } = reference;
  if (scope.region !== "view" || usage === "type" || !isState(binding, context.scopes)) return node;
  const field = b.member(context.names.get("state"), binding.name);
  const isCalled =
    (parent && isCall(parent) && parent.callee === node) ||
    (parent?.type === "TaggedTemplateExpression" && parent.tag === node);
  // A function that is called by its name gets no `this`.
  return isCalled ? b.sequence(b.number(0), field) : field;
}

/**
 * In Pug, `- title = title || "Home"` and `- var title = title || "Home"` both read the data's
 * `title`, and leave the data as it is.
 */
export function startFromData({ scopes, names }: Context): t.Statement[] {
  const assigned = scopes.drawVariables.map((binding) => {
    const { name } = binding;
    const start = GLOBALS.has(name)
      ? names.call("lookUp", names.get("$root"), b.string(name))
      : b.member(names.get("$root"), name);
    return b.declare("let", binding.identifier(), start);
  });
  const declared = [...scopes.view.bindings.values()]
    .filter(({ mayBeUnset }) => mayBeUnset)
    .map((binding) =>
      b.declare("var", binding.identifier(), b.member(names.get("$root"), binding.name)),
    );
  return [...assigned, ...declared];
}

export function savedWritesOf({ drawVariables }: Scopes): Map<t.Node, Binding[]> {
  const saved = new Map<t.Node, Binding[]>();
  for (const binding of drawVariables) {
    for (const { writer, scope } of binding.references) {
      if (writer && !scope.runsInDraw()) saved.set(writer, [...(saved.get(writer) ?? []), binding]);
    }
  }
  return saved;
}

/** The next draw starts such a variable from the data again, so a handler's write has to reach it. */
export function saveToData(writer: t.Expression, { savedWrites, names }: Context): t.Expression {
  const saves = savedWrites
    .get(writer)
    ?.map((binding) => b.assign(b.member(names.get("$root"), binding.name), binding.identifier()));
  return saves ? b.sequence(writer, ...saves) : writer;
}
