// One walk over the user's JavaScript, which makes the scopes and ties each name to its declaration.
import type * as t from "@babel/types";
import type { Report } from "../../../diagnostics/report.js";
import * as b from "../../js/build.js";
import { spanOf } from "../../js/notes.js";
import { isTypeStatement, statementsOf } from "../../js/typescript.js";
import { eachChild, isCall, isFunction, isMember, isTypeWrapper, namesIn } from "../../js/walk.js";
import { isHole } from "../../parse/holes.js";
import { isMarkup } from "../markup.js";
import type { Node } from "../tree.js";
import { declareLexical, declareVars } from "./declare.js";
import type { Reference, Usage } from "./reference.js";
import { Binding, isLexical, type DeclarationKind, type Scope } from "./scope.js";

const GLOBAL = { kind: "global" } as const;

export abstract class JavaScriptWalker {
  /** A name with no declaration counts as a global here. `resolve` finds out what it really is. */
  readonly references = new Map<t.Node, Reference>();
  readonly declarations = new Map<t.Node, Binding>();
  readonly bindings: Binding[] = [];
  /** The members that are assigned to, such as `$root.title`. */
  readonly assignedMembers = new Set<t.Node>();
  /** `import(…)` and `import.meta`. */
  readonly imports: t.Node[] = [];
  /** The names of the module's namespaces. */
  readonly namespaces: t.Identifier[] = [];
  protected isInHandler = false;
  /** The members of each enum, which all of its declarations see by their bare names. */
  private readonly enums = new Map<Binding | undefined, Scope>();

  constructor(protected readonly report: Report) {}

  protected abstract markup(nodes: readonly Node[], scope: Scope): void;

  addBinding(name: string, kind: DeclarationKind, scope: Scope): Binding {
    const binding = new Binding(name, kind, scope);
    if (kind !== "var" && kind !== "let" && kind !== "const") binding.values.push(undefined);
    scope.bindings.set(name, binding);
    this.bindings.push(binding);
    return binding;
  }

  private declare(identifier: t.Identifier, kind: DeclarationKind, scope: Scope): void {
    const { name } = identifier;
    const known = scope.bindings.get(name);
    if (known && (isLexical(kind) || isLexical(known.kind) || kind === "parameter")) {
      // The parser has seen each block's code alone, but tags make no scope of their own.
      const [first, second] = [spanOf(known.declarations[0] ?? identifier), spanOf(identifier)];
      const isLater = first && second && first.file === second.file && first.start > second.start;
      this.report.error("redeclared", isLater ? first : second, { name });
    }
    if (kind === "function") known?.values.push(undefined);
    const binding = known ?? this.addBinding(name, kind, scope);
    binding.declarations.push(identifier);
    this.declarations.set(identifier, binding);
  }

  /** Enters what the statements of a function or a module declare. */
  hoist(statements: readonly t.Statement[], scope: Scope): void {
    for (const statement of statements) {
      declareVars(statement, scope.region === "view", (id, kind) => this.declare(id, kind, scope));
    }
    this.hoistLexical(statements, scope);
  }

  private hoistLexical(statements: readonly t.Node[], scope: Scope): void {
    for (const statement of statements) {
      declareLexical(statement, (identifier, kind, merges) => {
        if (!merges || !scope.bindings.has(identifier.name)) this.declare(identifier, kind, scope);
      });
    }
  }

  body(statements: readonly t.Statement[], scope: Scope): void {
    this.hoist(statements, scope);
    for (const statement of statements) this.visit(statement, scope);
  }

  private children(node: t.Node, scope: Scope): void {
    eachChild(node, (child, key) => {
      const isLabel = key === "label" || (key === "key" && !("computed" in node && node.computed));
      if (!isLabel) this.visit(child, scope, node);
    });
  }

  protected visit(node: t.Node, scope: Scope, parent?: t.Node): void {
    switch (node.type) {
      case "StringLiteral":
      case "ImportDeclaration":
      case "ExportAllDeclaration":
      case "PrivateName":
        return;
      case "Identifier":
        return void this.use(node, scope, "value", parent);
      case "MemberExpression":
      case "OptionalMemberExpression":
        this.visit(node.object, scope, node);
        if (node.computed) this.visit(node.property, scope, node);
        return;
      case "AssignmentExpression":
        this.visit(node.right, scope, node);
        return this.target(node.left, scope, node);
      case "UpdateExpression":
        return this.target(node.argument, scope, node);
      case "VariableDeclaration":
        return this.variables(node, scope, false);
      case "BlockStatement": {
        const inner = scope.child();
        this.hoistLexical(node.body, inner);
        return this.children(node, inner);
      }
      case "StaticBlock":
        return this.body(node.body, scope.child());
      case "IfStatement":
      case "WhileStatement":
      case "LabeledStatement":
        // What a branch assigns need not be assigned after it.
        return this.children(node, scope.child());
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
        return this.loopStatement(node, scope.child());
      case "SwitchStatement": {
        this.visit(node.discriminant, scope);
        const inner = scope.child();
        for (const { consequent } of node.cases) this.hoistLexical(consequent, inner);
        for (const clause of node.cases) this.children(clause, inner.child());
        return;
      }
      case "CatchClause": {
        const inner = scope.child();
        if (node.param) this.parameters([node.param], inner);
        return this.visit(node.body, inner);
      }
      case "ClassExpression":
      case "ClassDeclaration": {
        const inner = scope.child();
        if (node.id && node.type === "ClassExpression") this.declare(node.id, "const", inner);
        return eachChild(node, (child, key) => {
          if (key !== "id") this.visit(child, inner, node);
        });
      }
      case "ExportNamedDeclaration":
        if (node.declaration) this.visit(node.declaration, scope);
        for (const specifier of node.source ? [] : node.specifiers) {
          if (specifier.type === "ExportSpecifier") this.use(specifier.local, scope, "value");
        }
        return;
      case "TSEnumDeclaration":
        return this.enumDeclaration(node, scope);
      case "TSModuleDeclaration":
        if (isTypeStatement(node) || node.id.type !== "Identifier") break;
        // It cannot merge with a function or class that belongs to each instance.
        if (scope.region === "module") this.namespaces.push(node.id);
        return this.body(statementsOf(node), scope.child());
      case "TSImportEqualsDeclaration": {
        let root = node.moduleReference;
        while (root.type === "TSQualifiedName") root = root.left;
        if (root.type === "Identifier") this.use(root, scope, "value");
        return;
      }
      case "WithStatement":
        return this.report.error("with-statement", spanOf(node));
      case "MetaProperty":
        if (node.meta.name === "import") this.imports.push(node);
        return;
    }
    if (isMarkup(node)) return this.markup(node.children, scope);
    if (isFunction(node)) return this.function(node, scope, parent);
    if (node.type.startsWith("TS") && !isTypeWrapper(node)) return this.type(node, scope);
    if (isCall(node) && node.callee.type === "Import") this.imports.push(node);
    this.children(node, scope);
  }

  protected use(
    node: t.Identifier,
    scope: Scope,
    usage: Usage,
    parent?: t.Node,
    writer?: t.Node,
  ): Binding | undefined {
    if (node.name === "undefined" || isHole(node)) return undefined;
    const { isInHandler } = this;
    const binding = scope.lookUp(node.name);
    const referent = binding ? ({ kind: "variable", binding } as const) : GLOBAL;
    const reference = { node, scope, usage, parent, writer, isInHandler, referent };
    this.references.set(node, reference);
    if (!binding) return undefined;
    binding.references.push(reference);
    if (parent && isCall(parent) && !isInHandler) binding.callers.push(scope);
    const isOverwritten = writer?.type === "AssignmentExpression" && writer.operator === "=";
    if (binding.kind === "var" && usage !== "type" && !isOverwritten) {
      binding.mayBeUnset ||= !scope.hasAssigned(binding);
    }
    return binding;
  }

  /** Visits a pattern's defaults, keys and types, and hands what it declares or assigns to `leaf`. */
  private pattern(node: t.Node, scope: Scope, leaf?: (node: t.Node) => void): void {
    const isPart = /Pattern$|^(RestElement|ObjectProperty|TSParameterProperty)$/.test(node.type);
    if (!isPart && !isTypeWrapper(node)) {
      if (node.type === "Identifier" && node.typeAnnotation) this.type(node.typeAnnotation, scope);
      return leaf?.(node);
    }
    eachChild(node, (child, key) => {
      if (key === "key" && node.type === "ObjectProperty" && !node.computed) return;
      if (/^(key|right|typeAnnotation|decorators)$/.test(key)) this.visit(child, scope, node);
      else this.pattern(child, scope, leaf);
    });
  }

  private target(node: t.Node, scope: Scope, writer: t.Node): void {
    this.pattern(node, scope, (leaf) => {
      if (isMember(leaf)) {
        this.assignedMembers.add(leaf);
        return this.visit(leaf, scope);
      }
      if (leaf.type !== "Identifier" || leaf.name === "undefined") {
        return this.report.error("not-assignable", spanOf(leaf), { name: "this" });
      }
      const binding = this.use(leaf, scope, "value", writer, writer);
      if (!binding) return;
      if (binding.kind === "const" || binding.kind === "import") {
        this.report.error("not-assignable", spanOf(leaf), { name: `\`${leaf.name}\`` });
      }
      binding.isReassigned = true;
      const isWhole = writer.type === "AssignmentExpression" && leaf === node;
      binding.values.push(isWhole ? writer.right : undefined);
    });
  }

  protected parameters(parameters: readonly t.Node[], scope: Scope): void {
    for (const name of parameters.flatMap(namesIn)) {
      if (name.name !== "this") this.declare(name, "parameter", scope);
    }
    for (const parameter of parameters) this.declared(parameter, scope);
  }

  private declared(pattern: t.Node, scope: Scope): Binding[] {
    this.pattern(pattern, scope);
    const whole = pattern.type === "AssignmentPattern" ? pattern.left : pattern;
    const bindings = namesIn(pattern).flatMap((name) => this.declarations.get(name) ?? []);
    for (const binding of bindings) binding.isDestructured ||= whole.type.endsWith("Pattern");
    return bindings;
  }

  /** With `isLoopHead`, the loop gives the values. */
  private variables(node: t.VariableDeclaration, scope: Scope, isLoopHead: boolean): void {
    for (const declarator of node.declarations) {
      const { id, init } = declarator;
      if (init) this.visit(init, scope, declarator);
      const isWhole = id.type === "Identifier";
      for (const binding of this.declared(id, scope)) {
        if (isWhole) binding.init = init;
        binding.values.push(isWhole && !isLoopHead ? (init ?? b.none()) : undefined);
        if (node.kind !== "var") continue;
        const { name } = binding;
        const visible = scope.lookUp(name);
        if (visible && isLexical(visible.kind) && visible !== binding) {
          this.report.error("redeclared", spanOf(id), { name });
        }
        if (init || isLoopHead) (scope.assigned ??= new Set()).add(binding);
      }
    }
  }

  private loopStatement(node: t.For, scope: Scope): void {
    const head = node.type === "ForStatement" ? node.init : node.left;
    if (head) this.hoistLexical([head], scope);
    if (node.type === "ForStatement") return this.children(node, scope);
    this.visit(node.right, scope);
    if (node.left.type === "VariableDeclaration") this.variables(node.left, scope, true);
    else this.target(node.left, scope, node);
    this.visit(node.body, scope);
  }

  private function(node: t.Function, outer: Scope, parent?: t.Node): void {
    if ("computed" in node && node.computed) this.visit(node.key, outer);
    if ("decorators" in node) for (const one of node.decorators ?? []) this.visit(one, outer);
    const name = "id" in node ? node.id : undefined;
    let named = outer;
    if (name && node.type === "FunctionExpression") {
      named = outer.child();
      this.declare(name, "function", named);
    }
    const scope = named.child();
    if (node.type !== "ArrowFunctionExpression") scope.owner = node;
    const variable = parent?.type === "VariableDeclarator" ? parent.id : name;
    const binding = variable ? this.declarations.get(variable) : undefined;
    if (binding && variable === name) binding.init = node;
    const isImmediate = !!parent && isCall(parent) && !this.isInHandler;
    scope.callback = { outer, isImmediate, binding };
    this.parameters(node.params, scope);
    for (const type of [node.returnType, node.typeParameters]) if (type) this.type(type, scope);
    if (node.body.type === "BlockStatement") this.body(node.body.body, scope);
    else this.visit(node.body, scope, node);
  }

  private enumDeclaration(node: t.TSEnumDeclaration, outer: Scope): void {
    if (node.declare) return;
    const binding = outer.lookUp(node.id.name);
    const scope = this.enums.get(binding) ?? outer.child();
    this.enums.set(binding, scope);
    for (const { id } of node.members) {
      const name = id.type === "Identifier" ? id.name : id.value;
      scope.bindings.set(name, new Binding(name, "const", scope));
    }
    for (const { initializer } of node.members) if (initializer) this.visit(initializer, scope);
  }

  /** Types can name values, as in `typeof $root` and `m.Vnode`. */
  private type(node: t.Node, scope: Scope): void {
    eachChild(node, (child, key) => {
      const isValue = key === "exprName" || (key === "left" && node.type === "TSQualifiedName");
      if (isValue && child.type === "Identifier") this.use(child, scope, "type");
      this.type(child, scope);
    });
  }
}
