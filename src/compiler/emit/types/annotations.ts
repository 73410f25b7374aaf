// The types of generated code in `--lang ts` output. The client's printer asks for each as it goes,
// and none of them changes what runs. They name the types of src/runtime/types.ts.
import type * as t from "@babel/types";
import { HOOKS } from "../../../html/names.js";
import { declaredAttrs, typeParametersOf } from "../../analyze/declared-attrs.js";
import * as b from "../../js/build.js";
import type { Helper } from "../../js/names.js";
import { constantOf, keyOf } from "../../js/values.js";
import { contains, isCall, isFunction } from "../../js/walk.js";
import type { Attrs, Component, Handler } from "../../lower/tree.js";
import type { Module } from "../client/module.js";
import { attrsType, closureSignature, componentType, dataType } from "./attrs.js";
import * as ts from "./build.js";

export type VariableType = "children" | "list" | "mixins";

export class Annotations {
  /** The objects whose functions get the types of their parameters from a component. */
  readonly contextual = new Set<t.Node>();
  /** The list of each loop, by the function that makes its rows. */
  readonly rows = new Map<t.Node, t.Expression>();

  constructor(private readonly module: Module) {}

  get(name: string, ...params: t.TSType[]): t.TSType {
    return ts.qualified(this.pugm, name, ...params);
  }

  private get pugm(): string {
    return this.module.names.get("pugm").name;
  }

  data(): t.TSType {
    return dataType(this.module.template.setup, this.pugm);
  }

  /** The type of a component that is a plain object. */
  component(name: t.Identifier): void {
    ts.setType(name, componentType(this.module, this.pugm));
  }

  attrs(): t.TSType {
    return attrsType(this.module.template.setup);
  }

  calls(node: t.Node, helper: Helper): node is t.CallExpression {
    const callee = isCall(node) ? node.callee : undefined;
    return callee?.type === "Identifier" && callee.name === this.module.names.helpers.get(helper);
  }

  declare(node: t.Node, type: string, ...params: t.TSType[]): void {
    ts.setType(node, this.get(type, ...params));
  }

  variable(name: t.Identifier, type: VariableType): void {
    if (type === "list") ts.setType(name, ts.arrayOf(this.get("Children")));
    else this.declare(name, type === "children" ? "Children" : "Mixins");
  }

  /** A variable may start from a field that the declared `Attrs` lack. */
  startFromData(prologue: readonly t.Statement[]): void {
    if (!declaredAttrs(this.module.template.setup)) return;
    for (const node of prologue) {
      const start = node.type === "VariableDeclaration" ? node.declarations[0]?.init : undefined;
      if (start?.type !== "MemberExpression") continue;
      start.object = ts.cast(start.object, this.get("Open", this.data()));
    }
  }

  /** A binding's helper cannot tell what a field of a generic type holds, so there it is untyped. */
  step(call: t.CallExpression, helper: Helper): t.Expression {
    const isGeneric = typeParametersOf(this.module.template.setup).length > 0;
    if (!isGeneric || !helper.startsWith("bind")) return call;
    return { ...call, callee: ts.cast(this.module.names.helper(helper), ts.any()) };
  }

  /** Any value can be a key, which is more than Mithril's types allow. */
  key(value: t.Expression): t.Expression {
    const isFine = constantOf(value) || value.type === "TemplateLiteral";
    return isFine ? value : ts.cast(value, this.get("Key"));
  }

  handler(value: t.Expression, handler: Handler): t.Expression {
    if (contains(value, (node) => this.calls(node, "inline"))) return value;
    if (this.calls(value, "checkHandler")) {
      const [checked, ...rest] = value.arguments;
      return { ...value, arguments: [this.handler(checked as t.Expression, handler), ...rest] };
    }
    const { name, element } = handler;
    const tag: t.TSType = element ? ts.literal(element) : { type: "TSStringKeyword" };
    if (HOOKS.has(name)) {
      const checked = ts.satisfies(value, this.get("Hook", tag, ts.literal(name)));
      // Mithril skips a hook that is `null` or `false`, but its types refuse one.
      return isFunction(value) ? checked : ts.cast(checked, ts.any());
    }
    const needsTypes = (node: t.Node): boolean =>
      isFunction(node) && !(node.params[0] && ts.typeOf(node.params[0]));
    const kind = contains(value, needsTypes, (node) => !isFunction(node)) ? "Handler" : "Listener";
    return ts.satisfies(value, this.get(kind, tag, ts.literal(name.slice(2))));
  }

  /** A component's own types say what its handlers take. A link's are those of its element. */
  attrsOf({ attrs, isLink, call }: Component): Attrs {
    if (call === "dynamic") return attrs;
    const isAnchor = !attrs.members.some((one) => one.type === "Prop" && one.key === "selector");
    const members = attrs.members.map((member) => {
      if (member.type !== "Prop" || !member.handler) return member;
      const onLink = { name: member.key, element: isAnchor ? "a" : undefined };
      return { ...member, handler: isLink ? onLink : undefined };
    });
    return { ...attrs, members };
  }

  someAttrsOf({ tag, isLink }: Component): (attrs: t.Expression) => t.Expression {
    const own = typeOfTag(tag);
    return (attrs) => ts.satisfies(attrs, this.get("SomeAttrsOf", isLink ? this.get("Link") : own));
  }

  link(tag: t.Expression): t.Expression {
    return ts.cast(tag, this.get("Link"));
  }

  /** `m` has four signatures, so its errors name no attribute, and it infers no type parameter. */
  componentCallee(
    callee: t.Expression,
    { tag, isLink }: Component,
    hasAttrs: boolean,
  ): t.Expression {
    if (!hasAttrs) return ts.cast(callee, this.get("WithoutAttrs"));
    return ts.cast(callee, isLink ? this.get("WithAttrs") : this.get("Placer", typeOfTag(tag)));
  }

  mixin(declaration: t.FunctionDeclaration, takesContext: boolean): void {
    const [first] = declaration.params;
    if (takesContext && first) this.declare(first, "MixinContext");
    declaration.returnType = ts.annotation(this.get("Children"));
  }

  /** The user's `onbeforeupdate` need not take both arguments. */
  anyFunction(value: t.Expression): t.Expression {
    return ts.cast(value, ts.named(b.id("Function")));
  }

  /** The object that holds the view and the hooks. */
  members(object: t.ObjectExpression, type: "Component" | "Instance"): t.Expression {
    for (const member of object.properties) {
      const [vnode, old] = member.type === "ObjectMethod" ? member.params : [];
      if (vnode) this.declare(vnode, "Vnode", this.attrs());
      if (old) this.declare(old, "VnodeDOM", this.attrs());
    }
    // Mithril's types know neither of these members.
    const isMarked = object.properties.some((one) =>
      /^(doctype|isTemplate)$/.test(keyOf(one) ?? ""),
    );
    if (!isMarked) return object;
    return ts.cast(
      object,
      type === "Instance" ? this.get(type, this.attrs()) : componentType(this.module, this.pugm),
    );
  }

  /** Types the closure from within, and gives the signature that callers see. */
  closure(closure: t.FunctionDeclaration): t.TSDeclareFunction {
    for (const parameter of closure.params) this.declare(parameter, "Vnode", this.attrs());
    closure.returnType = ts.annotation(this.get("Instance", this.attrs()));
    const { typeParameters, typeAnnotation: returnType } = closureSignature(this.module, this.pugm);
    closure.typeParameters = typeParameters;
    const params = [{ ...b.id("vnode"), typeAnnotation: ts.annotation(ts.any()) }];
    return { type: "TSDeclareFunction", id: closure.id, typeParameters, params, returnType };
  }
}

function typeOfTag(tag: t.Expression): t.TSType {
  const exprName = entityName(tag);
  return exprName ? { type: "TSTypeQuery", exprName } : ts.any();
}

/** A path of names, as a type can refer to it. */
function entityName(node: t.Node): t.TSEntityName | undefined {
  if (node.type === "Identifier") return node;
  if (node.type !== "MemberExpression" || node.computed) return undefined;
  const [left, right] = [entityName(node.object), node.property];
  return left && right.type === "Identifier" ? { type: "TSQualifiedName", left, right } : undefined;
}
