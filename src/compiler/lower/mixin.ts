import type * as t from "@babel/types";
import { hiddenParameter } from "../analyze/scope/markup.js";
import type * as view from "../analyze/tree.js";
import * as b from "../js/build.js";
import { lowerBody } from "./children.js";
import type { Context } from "./context.js";
import { forwarded } from "./forwarded.js";
import { lowerCode } from "./javascript.js";
import { lowerValues } from "./parts.js";
import { rawAttributes } from "./raw-attributes.js";
import type { Call, Mixin } from "./tree.js";

/** `{ block, attributes = {} }`, as far as the body uses them. */
function contextParameter(mixin: view.Mixin, { scopes }: Context): t.ObjectPattern {
  const properties = (scopes.mixinVariables.get(mixin) ?? []).map((name) => {
    const left = b.id(name);
    const withDefault = { type: "AssignmentPattern", left, right: b.object([]) } as const;
    return b.property(name, name === "attributes" ? withDefault : left);
  });
  return { type: "ObjectPattern", properties };
}

export function lowerMixin(mixin: view.Mixin, outer: Context): Mixin {
  const { family, key, span } = mixin;
  const context = { ...outer, mixin };
  const parameters = mixin.parameters.map((parameter) => {
    const hidden = hiddenParameter(parameter);
    if (hidden) hidden.name = context.names.fresh("unused");
    return lowerCode(parameter, context);
  });
  if (family.takesContext) parameters.unshift(contextParameter(mixin, context));
  return { family, key, parameters, children: lowerBody(mixin.children, "markup", context), span };
}

function contextOf(node: view.Call, context: Context): Call["context"] {
  const block = node.children && lowerBody(node.children, "markup", context);
  if (node.attributes.length + node.spreads.length === 0) return { block, attrs: undefined };
  const spreads = node.spreads.map((source) => forwarded(source, "element", context));
  const own = lowerValues({ ...node, spreads }, "mixin", context);
  return { block, attrs: rawAttributes(own, "mixin", context) };
}

export function lowerCall(node: view.Call, context: Context): Call {
  const { callee, family, span } = node;
  return {
    type: "Call",
    callee:
      "type" in callee
        ? lowerCode(callee, context)
        : (context.mixinNames.get(callee) ?? callee.key),
    family,
    context: family?.takesContext === false ? undefined : contextOf(node, context),
    args: node.args.map((argument) => lowerCode(argument, context)),
    span,
  };
}
