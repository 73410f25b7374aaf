import type * as t from "@babel/types";
import { declarationIn, declaredAttrs } from "../../analyze/declared-attrs.js";
import type { Module } from "../client/module.js";
import { marks } from "../../js/marks.js";
import type { Helper, Name } from "../../js/names.js";
import { isCall } from "../../js/walk.js";
import type { Binding } from "../../names/scope.js";
import { attrsType } from "./attrs.js";
import { RuntimeTypes } from "./build.js";

export type Variable = Binding | Name;

/** What the steps of `annotate` share. */
export class Typing {
  readonly types: RuntimeTypes;
  /** The declaration of `Attrs`, if the template has one. */
  readonly declared: t.Statement | undefined;
  /** With no `script(setup)`, the code is plain Pug, whose variables may hold anything. */
  readonly isPlain: boolean;
  private readonly bindings = new Map<t.Node, Binding>();
  private readonly helpers = new Map<Name, Helper>();

  constructor(readonly module: Module) {
    this.types = new RuntimeTypes(module.names);
    const statement = declaredAttrs(module.setup);
    this.declared = statement && declarationIn(statement);
    this.isPlain = !module.setup;
    for (const binding of module.resolution.bindings) {
      for (const identifier of binding.declarations) this.bindings.set(identifier, binding);
      for (const identifier of binding.references) this.bindings.set(identifier, binding);
    }
    for (const [helper, name] of module.names.helpers) this.helpers.set(name, helper);
  }

  attrs(): t.TSType {
    return attrsType(this.module);
  }

  /** The user's variable that an identifier declares or names. */
  bindingOf(node: t.Node): Binding | undefined {
    return node.type === "Identifier" ? this.bindings.get(node) : undefined;
  }

  variableOf(node: t.Node): Variable | undefined {
    return marks(node).generated ?? this.bindingOf(node);
  }

  /** The helper that a node calls. */
  helperOf(node: t.Node): Helper | undefined {
    const name = isCall(node) ? marks(node.callee).generated : undefined;
    return name && this.helpers.get(name);
  }
}
