// The mixins that are plain functions are the methods of one object, so that each keeps its name.
import type * as t from "@babel/types";
import { hiddenParameter, MIXIN_VARIABLES } from "../../analyze/scope/markup.js";
import type { Call, Mixin } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { at } from "../../js/notes.js";
import { annotation } from "./build.js";
import { code, expression } from "./code.js";
import type { Context } from "./context.js";
import { plainAttributes } from "./element.js";
import { optional } from "./loop.js";
import { loosenArity, loosenDefaults } from "./loose.js";
import { markup, statementAt, use } from "./markup.js";

export function mixinFunction(mixin: Mixin, { checking }: Context): t.FunctionExpression {
  const context: Context = { checking, inView: true, conditions: [] };
  const params = mixin.parameters.map((written, index) => {
    const parameter = code(written, context);
    const name = hiddenParameter(parameter);
    if (name) name.name = checking.id(`$hidden${index}`).name;
    return parameter;
  });
  const variables = MIXIN_VARIABLES.map((name) =>
    b.declare("var", b.id(name), b.member(checking.helper("mixin"), name)),
  );
  const result: t.FunctionExpression = {
    type: "FunctionExpression",
    params,
    returnType: annotation("any"),
    body: b.block([...variables, ...markup(mixin.children, context)]),
    generator: false,
    async: false,
  };
  loosenDefaults(params, checking);
  loosenArity(result, checking);
  // `pugm check` never sees a mixin that nothing calls, so an editor shows no errors in one.
  if (mixin.isUncalled) for (const part of [...params, result.body]) checking.treat("link", part);
  return at(mixin.span, result);
}

export function mixinMethods(context: Context): t.Statement[] {
  const { checking } = context;
  const methods = checking.template.mixins.map((mixin): t.ObjectMethod => {
    const key = at(mixin.nameSpan, b.string(mixin.key));
    return {
      ...mixinFunction(mixin, context),
      type: "ObjectMethod",
      kind: "method",
      key,
      computed: false,
    };
  });
  return methods.length > 0 ? [b.declare("const", checking.id("$mixins"), b.object(methods))] : [];
}

export function mixinCall(node: Call, context: Context): t.Statement[] {
  const { checking } = context;
  const { callee, span } = node;
  const args = node.args.map((argument) => code(argument, context));
  const methodOf = (mixin: Mixin): t.Expression =>
    b.member(checking.id("$mixins"), at(node.nameSpan, b.string(mixin.key)));
  // Which mixin a name finds in the table is only known during the draw.
  const call =
    "type" in callee
      ? use(span, [expression(callee, context), ...args], context)
      : [statementAt(span, b.call(methodOf(callee), ...args))];
  // The mixin decides what its block goes into.
  const inner = { ...context, choose: undefined };
  const block = node.children ? [optional(markup(node.children, inner), context)] : [];
  return [...call, ...plainAttributes(node, context), ...block];
}
