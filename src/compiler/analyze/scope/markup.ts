// The same walk over the view tree, in the order in which a draw evaluates it.
import type * as t from "@babel/types";
import { isEventName } from "../../../html/names.js";
import { entriesOf } from "../../js/values.js";
import { pathOf } from "../directives/binding.js";
import type { Directive } from "../directives/tree.js";
import { toStatements } from "../markup.js";
import type { Attributed, Element, Loop, Mixin, Node, Tag, Template } from "../tree.js";
import { JavaScriptWalker } from "./javascript.js";
import { showsCode, warnOfBracesInText, warnOfQuotedKey } from "./markup-habits.js";
import type { Row, Scope } from "./scope.js";

/** Pug gives each mixin these two variables. They hide parameters of the same names. */
export const MIXIN_VARIABLES = ["block", "attributes"] as const;

/** The identifier of a parameter that Pug's own `block` or `attributes` hides. */
export function hiddenParameter(parameter: t.Node): t.Identifier | undefined {
  const name = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  const isHidden = name.type === "Identifier" && MIXIN_VARIABLES.some((own) => own === name.name);
  return isHidden ? name : undefined;
}

export class MarkupWalker extends JavaScriptWalker {
  readonly rows = new Map<Loop, Row>();
  readonly directives = new Map<Directive, Scope>();
  readonly mixins = new Map<Mixin, Scope>();
  /** The mixins that hold a bare `block`. */
  readonly placesBlock = new Set<Mixin>();
  /** The expressions that are all of an `&attributes(…)`, each with the tag or call that it is on. */
  readonly spreads = new Map<t.Node, Attributed | Tag>();
  /** The members that a binding writes to, such as `$root.title`. */
  readonly boundMembers = new Set<t.Node>();
  readonly elements: Element[] = [];
  yields = false;
  private isInCode = false;
  private mixin: Mixin | undefined;

  view({ children, mixins }: Template, scope: Scope): void {
    this.hoist(toStatements(children), scope);
    // A mixin may be called before any of the view's own code has run.
    for (const mixin of mixins) this.define(mixin, scope);
    this.markup(children, scope);
  }

  protected markup(nodes: readonly Node[], scope: Scope): void {
    for (const node of nodes) this.node(node, scope);
  }

  /** Markup that becomes a function, and so has its own variables. */
  private functionBody(nodes: readonly Node[] | undefined, scope: Scope): void {
    if (nodes) this.body(toStatements(nodes), scope);
  }

  private node(node: Node, scope: Scope): void {
    switch (node.type) {
      case "Element":
      case "Component":
        return this.tag(node, scope);
      case "Value":
        return this.visit(node.value, scope);
      case "AttributeText":
        return this.attributes(node, scope);
      case "Source":
        return this.markup(node.children, scope);
      case "If":
        for (const { test, children } of node.branches) {
          if (test) this.visit(test, scope);
          this.markup(children, scope);
        }
        return;
      case "Loop":
        return this.loop(node, scope);
      case "Definition":
        return node.mixins.forEach((mixin) => this.define(mixin, scope));
      case "Call":
        if ("type" in node.callee) this.visit(node.callee, scope);
        this.functionBody(node.children, scope.child());
        this.attributes(node, scope);
        return this.callArguments(node.args, scope);
      case "Block":
        if (this.mixin) this.placesBlock.add(this.mixin);
        return;
      case "Script":
        for (const statement of node.statements) this.visit(statement, scope);
        return;
      case "Text":
        if (!this.isInCode && node.text.includes("{")) warnOfBracesInText(node, scope, this.report);
        return;
      case "Yield":
        this.yields = true;
        return;
    }
  }

  /** A mixin may call a function that it is given, just as any other function may. */
  private callArguments(args: (t.Expression | t.SpreadElement)[], scope: Scope): void {
    const call: t.Node = { type: "CallExpression", callee: { type: "Super" }, arguments: args };
    for (const argument of args) this.visit(argument, scope, call);
  }

  private tag(node: Tag, scope: Scope): void {
    if (node.type === "Component") {
      if (node.dynamic || node.tag.type !== "Identifier") this.visit(node.tag, scope);
      else this.use(node.tag, scope, "tag");
    } else this.elements.push(node);
    warnOfQuotedKey(node, scope, this.report);
    this.attributes(node, scope);
    for (const directive of node.directives) this.directive(directive, scope);
    for (const slot of node.type === "Component" ? node.slots : []) {
      if (!slot.parameters) {
        this.markup(slot.children, scope);
        continue;
      }
      const inner = scope.child();
      this.parameters(slot.parameters, inner);
      this.functionBody(slot.children, inner);
    }
    const { isInCode } = this;
    this.isInCode ||= node.type === "Element" && showsCode(node.tag);
    this.markup(node.children, scope);
    this.isInCode = isInCode;
  }

  private attributes(owner: Attributed, scope: Scope): void {
    const { attributes, spreads } = owner;
    for (const { name, value } of attributes) this.attribute(name, value, scope);
    for (const spread of spreads) {
      this.spreads.set(spread, owner);
      this.visit(spread, scope);
    }
  }

  private attribute(name: string, value: t.Expression, scope: Scope): void {
    const { isInHandler } = this;
    this.isInHandler ||= isEventName(name);
    this.visit(value, scope);
    this.isInHandler = isInHandler;
  }

  private directive(directive: Directive, scope: Scope): void {
    const { kind, value } = directive;
    this.directives.set(directive, scope);
    if (kind === "tap" || kind === "event") {
      const handler = scope.child();
      handler.callback = { outer: scope, isImmediate: false };
      return this.attribute("onclick", value, handler);
    }
    const entries = (kind === "attr" || kind === "attr-enable") && entriesOf(value);
    if (entries) return entries.forEach(([name, one]) => this.attribute(name, one, scope));
    const target = kind === "bind" ? pathOf(value) : undefined;
    if (target?.type !== "Identifier") {
      if (target) this.boundMembers.add(target);
      return this.visit(value, scope);
    }
    this.use(target, scope, "bound")?.values.push(undefined);
  }

  private loop(loop: Loop, outer: Scope): void {
    this.visit(loop.list, outer);
    const scope = outer.child();
    scope.row = { loop, scope, outer: outer.row, depth: (outer.row?.depth ?? 0) + 1 };
    this.rows.set(loop, scope.row);
    this.parameters(loop.variables, scope);
    const { filter, key } = loop.directive ?? {};
    this.hoist(toStatements(loop.children), scope);
    if (filter) this.visit(filter, scope);
    this.markup(loop.children, scope);
    if (key) this.visit(key, scope);
    this.functionBody(loop.otherwise, outer.child());
  }

  private define(mixin: Mixin, outer: Scope): void {
    const scope = outer.child();
    scope.row = undefined;
    scope.owner = mixin;
    this.mixins.set(mixin, scope);
    for (const name of MIXIN_VARIABLES) this.addBinding(name, "parameter", scope);
    const around = this.mixin;
    this.mixin = mixin;
    this.parameters(
      mixin.parameters.filter((parameter) => !hiddenParameter(parameter)),
      scope,
    );
    for (const parameter of mixin.parameters) {
      const hasDefault = parameter.type === "AssignmentPattern" && hiddenParameter(parameter);
      if (hasDefault) this.visit(parameter.right, scope);
    }
    this.functionBody(mixin.children, scope);
    this.mixin = around;
  }
}
