import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import { at } from "../../../js/notes.js";
import { stringOf } from "../../../js/values.js";
import type { Call, Definition, Mixin, View } from "../../../lower/tree.js";
import { printAttrs } from "./attrs.js";
import { printBody } from "./children.js";
import type { Context } from "./context.js";

function printMixin(name: string, mixin: Mixin, context: Context): t.FunctionDeclaration {
  const body = printBody(mixin.children, context);
  const declaration = at(mixin.span, b.declareFunction(b.id(name), mixin.parameters, body));
  context.types?.mixin(declaration, mixin.family.takesContext);
  return declaration;
}

/** The mixins that are plain functions, and the table of the others, for the top of the view. */
export function printMixins({ mixins, mixinTable }: View, context: Context): t.Statement[] {
  const { names, types } = context;
  const functions = [...mixins].map(([name, mixin]) => printMixin(name, mixin, context));
  if (!names.find("mixins")) return functions;
  const table = names.get("mixins");
  types?.variable(table, "mixins");
  const entries = [...mixinTable].map(([key, name]) => b.property(key, b.id(name)));
  return [...functions, b.declare("const", table, b.object(entries))];
}

export function printDefinition({ mixins, span }: Definition, context: Context): void {
  for (const mixin of mixins) {
    const declaration = printMixin("mixin", mixin, context);
    const value: t.FunctionExpression = { ...declaration, type: "FunctionExpression", id: null };
    const entry = b.member(context.names.get("mixins"), mixin.key);
    context.out.push(at(span, b.statement(b.assign(entry, value))));
  }
}

function argumentsOf({ context: given, args }: Call, context: Context): b.Argument[] {
  if (!given) return [...args];
  const members: b.Member[] = [];
  if (given.block) members.push(b.property("block", b.arrow([], printBody(given.block, context))));
  if (given.attrs) members.push(b.property("attributes", printAttrs(given.attrs, context)));
  return [b.object(members), ...args];
}

export function printCall(node: Call, context: Context): t.Expression {
  const { names } = context;
  const { callee, span } = node;
  const call = (target: t.Expression): t.Expression =>
    at(span, b.call(target, ...argumentsOf(node, context)));
  if (typeof callee === "string") return call(b.id(callee));
  const lookUp = (name: t.Expression): t.Expression =>
    names.call("mixinNamed", names.get("mixins"), name);
  if (stringOf(callee) !== undefined) return call(lookUp(callee));

  // The name is the key of a fragment, so that two mixins never share a DOM node.
  const name = names.fresh("name");
  const attrs = b.object([b.property("key", b.template([b.id(name)]))]);
  const children = b.array([call(lookUp(b.id(name)))]);
  const fragment = b.call(b.member(names.mithril(), "fragment"), attrs, children);
  return b.call(b.arrow([b.id(name)], names.call("keyed", b.array([fragment]))), callee);
}
