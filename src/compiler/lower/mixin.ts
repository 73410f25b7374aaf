import type * as t from "@babel/types";
import type { Block, Call, Definition, Mixin } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { at, spaced, withRole, type Parent } from "../js/marks.js";
import { stringOf } from "../js/values.js";
import { morph } from "../js/walk.js";
import { camelCase } from "../js/words.js";
import { childList, lowerBody, thunk } from "./children.js";
import { declareTemporary, helper, mithril, type Context } from "./context.js";
import { warnOfDirectives } from "./directives/index.js";
import { forwarded } from "./forwarded.js";
import { rawAttributes } from "./raw-attributes.js";

function functionOf(mixin: Mixin, { names, lowering }: Context): t.Identifier {
  let name = lowering.mixinNames.get(mixin);
  if (!name) {
    name = names.create(camelCase(mixin.family.name, "mixin"));
    lowering.mixinNames.set(mixin, name);
  }
  return at(mixin.span, names.id(name));
}

function parentsOf(name: string | undefined, context: Context): { body: Parent; block: Parent } {
  const { mixinParents } = context.lowering;
  let parents = mixinParents.get(name ?? "");
  if (!parents) {
    parents = { body: { inspects: false, outer: [] }, block: { inspects: false, outer: [] } };
    mixinParents.set(name ?? "", parents);
    if (name !== undefined) {
      const any = parentsOf(undefined, context);
      parents.body.outer.push(any.body);
      any.block.outer.push(parents.block);
    }
  }
  return parents;
}

export function lowerBlock({ span }: Block, context: Context): t.Expression {
  parentsOf(context.mixin?.family.name, context).block.outer.push(context.parent);
  return at(span, b.optionalCall(at(span, b.id("block"))));
}

function table(context: Context): t.Identifier {
  context.lowering.usesMixinTable = true;
  return context.names.id(context.lowering.mixinTable);
}

/** `{ block, attributes = {} }`, as far as the body names them. */
function contextParameter({ mentions, parameters }: Mixin, { names }: Context): t.Pattern {
  // Pug's own `block` and `attributes` hide parameters of those names.
  for (const parameter of parameters) {
    const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    if (target.type !== "Identifier" || !/^(block|attributes)$/.test(target.name)) continue;
    morph(target, names.id(names.create("unused")));
  }
  const properties: t.ObjectProperty[] = [];
  if (mentions.has("block")) properties.push(b.property("block", b.id("block")));
  if (mentions.has("attributes")) {
    const left = b.id("attributes");
    properties.push(
      b.property("attributes", { type: "AssignmentPattern", left, right: b.object([]) }),
    );
  }
  return { type: "ObjectPattern", properties };
}

function lowerFunction(mixin: Mixin, name: t.Identifier, context: Context): t.FunctionDeclaration {
  const { family, parameters, children, span } = mixin;
  const first = family.takesContext ? [contextParameter(mixin, context)] : [];
  const body = lowerBody(children, {
    ...context,
    mixin,
    parent: parentsOf(family.name, context).body,
  });
  const role = { kind: "mixin", name: family.name, context: family.takesContext } as const;
  return at(span, withRole(role, b.declareFunction(name, [...first, ...parameters], body)));
}

/** The mixins that are plain functions, and the table of the others, for the top of the view. */
export function lowerMixinFunctions(context: Context): t.Statement[] {
  const { lowering } = context;
  const { mixins, namedMixins } = lowering.template;
  const statements: t.Statement[] = mixins.map((mixin, index) => {
    const declaration = lowerFunction(mixin, functionOf(mixin, context), context);
    return index > 0 ? spaced(declaration) : declaration;
  });
  if (lowering.usesMixinTable) {
    const entries = namedMixins.map((mixin) => b.property(mixin.key, functionOf(mixin, context)));
    statements.push(declareTemporary("const", table(context), "mixins", b.object(entries)));
  }
  return statements;
}

export function lowerDefinition({ mixins, span }: Definition, context: Context): t.Statement[] {
  return mixins.map((mixin) => {
    const declaration = lowerFunction(mixin, b.id("mixin"), context);
    const value: t.FunctionExpression = { ...declaration, type: "FunctionExpression", id: null };
    return at(span, b.statement(b.assign(b.member(table(context), mixin.key), value)));
  });
}

export function lowerCall(node: Call, context: Context): t.Expression {
  const { callee, family, span } = node;
  warnOfDirectives(node, context);
  const members: b.Member[] = [];
  const takesContext = family?.takesContext ?? true;
  const parents = parentsOf(family?.name, context);
  parents.body.outer.push(context.parent);
  if (takesContext && node.children) {
    members.push(b.property("block", thunk(node.children, { ...context, parent: parents.block })));
  }
  if (takesContext && node.attributes.length + node.spreads.length > 0) {
    const spreads = node.spreads.map((source) => forwarded(source, "element", context));
    members.push(b.property("attributes", rawAttributes({ ...node, spreads }, context, "mixin")));
  }
  const args = [...(takesContext ? [b.object(members)] : []), ...node.args];
  const call = (target: t.Expression): t.Expression =>
    at(span, withRole({ kind: "call", name: family?.name }, b.call(target, ...args)));

  if (!("type" in callee)) return call(at(span, functionOf(callee, context)));
  if (stringOf(callee) !== undefined) {
    return call(helper(context, "mixinNamed", table(context), callee));
  }
  // The name is the key of a fragment, so that two mixins never share a DOM node.
  const { names } = context;
  const name = names.create("name");
  const result = call(helper(context, "mixinNamed", table(context), names.id(name)));
  const attrs = b.object([b.property("key", b.template([names.id(name)]))]);
  const fragment = b.call(b.member(mithril(context), "fragment"), attrs, childList([result]));
  const draw = b.arrow([names.id(name)], helper(context, "keyed", childList([fragment])));
  return b.call(withRole({ kind: "thunk" }, draw), callee);
}
