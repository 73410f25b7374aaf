// Types for the component itself: its definition, the names of a draw, and its hooks.
import type * as t from "@babel/types";
import { HOOKS } from "../../../html/names.js";
import * as b from "../../js/build.js";
import { at, marks, roleOf, spaced } from "../../js/marks.js";
import { keyOf } from "../../js/values.js";
import { contains, isCall, isFunction, isMember } from "../../js/walk.js";
import { attrsType } from "./attrs.js";
import * as ts from "./build.js";
import type { Typing } from "./context.js";

export function typeComponent(body: t.Statement[], typing: Typing): t.Statement[] {
  const { types, module } = typing;
  return body.flatMap((statement) => {
    const node = statement.type === "ExportDefaultDeclaration" ? statement.declaration : statement;
    const [variable] = node.type === "VariableDeclaration" ? node.declarations : [];
    if (variable && marks(variable.id).generated === module.component) {
      ts.setType(variable.id, types.get("Component", typing.attrs()));
      variable.init = typeMembers(variable.init as t.ObjectExpression, "Component", typing);
      typeData(node, typing);
    } else if (node.type === "FunctionDeclaration" && node !== statement) {
      typeData(node, typing);
      marks(statement).spaced = false;
      return [typeClosure(node, typing), statement];
    }
    return statement;
  });
}

function typeData(definition: t.Node, typing: Typing): void {
  contains(definition, (node) => {
    if (typing.helperOf(node) !== "dataOf") return false;
    (node as t.CallExpression).typeParameters = ts.typeArguments(typing.attrs());
    return false;
  });
}

/** Gives the signature that callers see. Inside, the vnode has the data's fields. */
function typeClosure(closure: t.FunctionDeclaration, typing: Typing): t.Statement {
  const { types, module } = typing;
  const result = closure.body.body.at(-1) as t.ReturnStatement;
  result.argument = typeMembers(result.argument as t.ObjectExpression, "Instance", typing);
  for (const parameter of closure.params) ts.setType(parameter, types.get("Vnode", typing.attrs()));
  closure.returnType = ts.annotation(types.get("Instance", typing.attrs()));
  typeHooks(closure, typing);

  const vnode = b.id("vnode");
  ts.setType(vnode, ts.any());
  const declaration: t.TSDeclareFunction = {
    type: "TSDeclareFunction",
    id: module.names.id(module.component),
    params: [vnode],
    returnType: ts.annotation(types.get("Component", attrsType(module, true))),
  };
  return spaced({ type: "ExportDefaultDeclaration", declaration });
}

function typeMembers(members: t.ObjectExpression, type: string, typing: Typing): t.Expression {
  const { types, module } = typing;
  for (const member of members.properties) {
    const hook = module.resolution.instance.bindings.get(keyOf(member) ?? "");
    if (member.type !== "ObjectMethod") {
      // A hook of the wrong type is an error at its declaration.
      if (hook) at(marks(hook.declarations[0]!).span, member);
      continue;
    }
    const [vnode, old] = member.params;
    if (vnode) ts.setType(vnode, types.get("Vnode", typing.attrs()));
    if (!old) continue;
    ts.setType(old, types.get("VnodeDOM", typing.attrs()));
    // The user's `onbeforeupdate` need not take both arguments.
    const call = (member.body.body.at(-1) as t.ReturnStatement).argument!;
    if (isCall(call) && isMember(call.callee)) {
      call.callee.object = ts.cast(call.callee.object, ts.named(b.id("Function")));
    }
  }
  const hasDoctype = module.doctype !== undefined;
  return hasDoctype ? ts.cast(members, types.get(type, typing.attrs())) : members;
}

function typeHooks(closure: t.FunctionDeclaration, typing: Typing): void {
  const { types } = typing;
  const tag = rootTag(typing);
  const dom = (): t.TSType[] => (tag ? [types.get("ElementOf", ts.literal(tag))] : []);
  const definitions = closure.body.body.flatMap(
    (node): [t.Node | null | undefined, t.Node | null | undefined][] =>
      node.type === "VariableDeclaration"
        ? node.declarations.map(({ id, init }) => [id, init])
        : [[(node as t.FunctionDeclaration).id, node]],
  );
  for (const [id, hook] of definitions) {
    if (id?.type !== "Identifier" || !HOOKS.has(id.name) || ts.isAnnotated(id)) continue;
    if (!hook || !isFunction(hook)) continue;
    const parameters = hook.params.filter((one) => (one as t.Identifier).name !== "this");
    for (const [index, parameter] of parameters.entries()) {
      const hasDom = index > 0 || !/^on(init|beforeupdate)$/.test(id.name);
      const type = hasDom
        ? types.get("VnodeDOM", typing.attrs(), ...dom())
        : types.get("Vnode", typing.attrs());
      ts.setType(parameter, type);
    }
  }
}

/** The tag of the view's first node, if it is always the same element. */
function rootTag(typing: Typing): string | undefined {
  const { view, builders } = typing.module;
  const first = (node: t.Node | null | undefined): string | undefined => {
    if (!node) return undefined;
    const role = roleOf(node, "element");
    if (role) return role.svg ? `svg:${role.tag}` : role.tag;
    if (node.type === "ArrayExpression") return first(node.elements[0]);
    if (typing.helperOf(node) !== "memo") return undefined;
    const name = marks((node as t.CallExpression).arguments[0]!).generated;
    const declarators = builders.flatMap((one) => (one as t.VariableDeclaration).declarations);
    const builder = declarators.find(({ id }) => marks(id).generated === name);
    return first((builder?.init as t.ArrowFunctionExpression | undefined)?.body);
  };
  return first((view.at(-1) as t.ReturnStatement | undefined)?.argument);
}
