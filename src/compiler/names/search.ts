// One walk over the code, which ties each name to its declaration and lists those that have none.
import type * as t from "@babel/types";
import { fail } from "../../diagnostics/diagnostic.js";
import * as b from "../js/build.js";
import { marks, roleOf } from "../js/marks.js";
import { isTypeStatement, statementsOf } from "../js/typescript.js";
import { eachChild, isCall, isFunction, isMember, morph } from "../js/walk.js";
import { RESERVED_IN_MODULES } from "../js/words.js";
import { declareLexical, declareVars, namesIn, type Declare } from "./declare.js";
import { isLexical, Scope, type Binding, type Loop } from "./scope.js";

export interface Use {
  readonly node: t.Identifier;
  readonly scope: Scope;
  readonly binding: Binding | undefined;
  /** The assignment, update or loop that writes to the name. */
  readonly writer?: t.Node;
  /** The member expression that the name is the object of, and what writes to that. */
  readonly member?: { readonly node: t.Node & { property: t.Node }; readonly isWritten: boolean };
  /** It stands in a type, as `m` does in `m.Vnode`. */
  readonly inType?: boolean;
}

const TYPED_VALUE = /^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/;

export class Search {
  /** Names with no declaration, and names that carry a question. */
  readonly uses: Use[] = [];
  readonly bindings = new Set<Binding>();
  readonly loops: Loop[] = [];
  /** `import(…)` and `import.meta`. */
  readonly imports: t.Node[] = [];
  /** The declared names that a handler assigns to, and those that other code reads. */
  readonly handlerWrites: Use[] = [];
  readonly readOutside = new Set<Binding>();
  private inHandler = false;
  /** The members of each enum, which all of its declarations see by their bare names. */
  private readonly enums = new Map<Binding | undefined, Scope>();

  private readonly declare: Declare = (identifier, kind, scope) => {
    if (marks(identifier).generated) return;
    const binding = scope.declare(identifier, kind);
    binding.respell ||= RESERVED_IN_MODULES.has(binding.name);
    this.bindings.add(binding);
  };

  /** The statements of a function or a module. */
  body(statements: readonly t.Statement[], scope: Scope): void {
    declareVars(statements, scope, this.declare);
    this.block(statements, scope);
  }

  private block(statements: readonly t.Statement[], scope: Scope): void {
    declareLexical(statements, scope, this.declare);
    for (const statement of statements) this.visit(statement, scope);
  }

  private children(node: t.Node, scope: Scope): void {
    eachChild(node, (child, key) => {
      const isLabel = key === "label" || (key === "key" && !("computed" in node && node.computed));
      if (!isLabel) this.visit(child, scope, node);
      else if (key === "label" && RESERVED_IN_MODULES.has((child as t.Identifier).name)) {
        (child as t.Identifier).name += "_";
      }
    });
  }

  private visit(node: t.Node, scope: Scope, parent?: t.Node): void {
    if (this.inHandler || !roleOf(node, "handler")) return this.enter(node, scope, parent);
    this.inHandler = true;
    this.enter(node, scope, parent);
    this.inHandler = false;
  }

  private enter(node: t.Node, scope: Scope, parent?: t.Node): void {
    switch (node.type) {
      case "StringLiteral":
        return;
      case "Identifier": {
        const binding = this.use(node, scope);
        if (parent && isCall(parent) && !this.inHandler) binding?.callers.push(scope);
        return;
      }
      case "MemberExpression":
      case "OptionalMemberExpression":
        return this.member(node, scope, false);
      case "AssignmentExpression":
        this.visit(node.right, scope, node);
        return this.target(node.left, scope, node);
      case "UpdateExpression":
        return this.target(node.argument, scope, node);
      case "UnaryExpression": {
        const { argument, operator } = node;
        // Strict mode refuses to even try deleting a variable.
        const isVariable = argument.type === "Identifier" && operator === "delete";
        return isVariable ? morph(node, b.boolean(false)) : this.visit(argument, scope, node);
      }
      case "VariableDeclaration":
        return this.variables(node, scope, false);
      case "BlockStatement":
        return this.block(node.body, new Scope(scope, false));
      case "StaticBlock":
        return this.body(node.body, new Scope(scope, true));
      case "IfStatement":
      case "WhileStatement":
      case "LabeledStatement":
        return this.children(node, new Scope(scope, false));
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
        return this.loopStatement(node, new Scope(scope, false));
      case "SwitchStatement": {
        this.visit(node.discriminant, scope);
        const inner = new Scope(scope, false);
        for (const { consequent } of node.cases) declareLexical(consequent, inner, this.declare);
        return node.cases.forEach((clause) => this.children(clause, new Scope(inner, false)));
      }
      case "CatchClause": {
        const inner = new Scope(scope, false);
        if (node.param) this.parameters([node.param], inner);
        return this.visit(node.body, inner);
      }
      case "ClassExpression":
      case "ClassDeclaration": {
        const inner = new Scope(scope, false);
        if (node.id && node.type === "ClassExpression") this.declare(node.id, "const", inner);
        return eachChild(node, (child, key) =>
          key === "id" ? child : this.visit(child, inner, node),
        );
      }
      case "ExportNamedDeclaration":
        if (node.declaration) this.visit(node.declaration, scope);
        for (const specifier of node.source ? [] : node.specifiers) {
          const { local } = specifier as t.ExportSpecifier;
          const binding = scope.lookUp(local.name);
          if (binding) binding.references.push(local);
          else this.uses.push({ node: local, scope, binding });
        }
        return;
      case "TSEnumDeclaration": {
        if (node.declare) return;
        const binding = scope.lookUp(node.id.name);
        const members = this.enums.get(binding) ?? new Scope(scope, false);
        this.enums.set(binding, members);
        for (const { id } of node.members) {
          members.declare(b.id(id.type === "Identifier" ? id.name : id.value), "function");
        }
        for (const { initializer } of node.members)
          if (initializer) this.visit(initializer, members);
        return;
      }
      case "TSModuleDeclaration":
        if (isTypeStatement(node) || node.id.type !== "Identifier") break;
        // It cannot merge with a function or class that belongs to each instance.
        this.uses.push({ node: node.id, scope, binding: undefined });
        return this.body(statementsOf(node), new Scope(scope, true));
      case "TSImportEqualsDeclaration": {
        let root = node.moduleReference;
        while (root.type === "TSQualifiedName") root = root.left;
        return void (root.type === "Identifier" && this.use(root, scope));
      }
      case "WithStatement":
        return fail("with-statement", marks(node).span);
      case "MetaProperty":
        return void (node.meta.name === "import" && this.imports.push(node));
      case "ImportDeclaration":
      case "ExportAllDeclaration":
      case "PrivateName":
        return;
    }
    if (isFunction(node)) return this.function(node, scope, parent);
    if (node.type.startsWith("TS") && !TYPED_VALUE.test(node.type)) return this.type(node, scope);
    if (isCall(node) && node.callee.type === "Import") this.imports.push(node);
    this.children(node, scope);
  }

  private use(node: t.Identifier, scope: Scope, more?: Partial<Use>): Binding | undefined {
    const { generated, question } = marks(node);
    if (generated) generated.used = true;
    if (generated || node.name === "undefined") return undefined;
    const binding = scope.lookUp(node.name);
    if (!binding || question) this.uses.push({ node, scope, binding, ...more });
    else binding.references.push(node);
    if (binding && !this.inHandler && !more?.writer) this.readOutside.add(binding);
    if (binding && this.inHandler && more?.writer)
      this.handlerWrites.push({ node, scope, binding });
    if (binding?.kind === "var" && !scope.hasAssigned(binding)) {
      const { writer } = more ?? {};
      binding.mayBeUnset ||= writer?.type !== "AssignmentExpression" || writer.operator !== "=";
    }
    return binding;
  }

  private member(
    node: t.MemberExpression | t.OptionalMemberExpression,
    scope: Scope,
    isWritten: boolean,
  ): void {
    if (node.object.type === "Identifier")
      this.use(node.object, scope, { member: { node, isWritten } });
    else this.visit(node.object, scope, node);
    if (node.computed) this.visit(node.property, scope, node);
  }

  /** Visits a pattern's defaults, keys and types, and hands what it assigns to `leaf`. */
  private pattern(node: t.Node, scope: Scope, leaf: (node: t.Node) => void): void {
    const isPart = /Pattern$|^(RestElement|ObjectProperty|TSParameterProperty)$/.test(node.type);
    if (!isPart && !TYPED_VALUE.test(node.type)) {
      if (node.type === "Identifier" && node.typeAnnotation) this.type(node.typeAnnotation, scope);
      return leaf(node);
    }
    eachChild(node, (child, key) => {
      if (key === "key" && !(node as t.ObjectProperty).computed) return;
      if (/^(key|right|typeAnnotation|decorators)$/.test(key)) this.visit(child, scope, node);
      else this.pattern(child, scope, leaf);
    });
  }

  private target(node: t.Node, scope: Scope, writer: t.Node): void {
    this.pattern(node, scope, (leaf) => {
      if (isMember(leaf)) return this.member(leaf, scope, true);
      if (leaf.type !== "Identifier" || leaf.name === "undefined") {
        return fail("not-assignable", marks(leaf).span, { name: "this" });
      }
      const binding = this.use(leaf, scope, { writer });
      if (binding?.kind === "const" || binding?.kind === "import") {
        fail("not-assignable", marks(leaf).span, { name: `\`${leaf.name}\`` });
      }
      if (binding) binding.reassigned = true;
      binding?.values.push(
        writer.type === "AssignmentExpression" && leaf === node ? writer.right : undefined,
      );
    });
  }

  private declared(node: t.Node, scope: Scope): void {
    this.pattern(
      node,
      scope,
      (leaf) => void (marks(leaf).generated && this.use(leaf as t.Identifier, scope)),
    );
  }

  private parameters(parameters: readonly t.Node[], scope: Scope): void {
    for (const name of parameters.flatMap(namesIn)) {
      if (name.name !== "this") this.declare(name, "parameter", scope);
    }
    for (const parameter of parameters) this.declared(parameter, scope);
  }

  private variables(node: t.VariableDeclaration, scope: Scope, isAssigned: boolean): void {
    for (const declarator of node.declarations) {
      if (declarator.init) this.visit(declarator.init, scope, declarator);
      this.declared(declarator.id, scope);
      const named = declarator.id.type === "Identifier" && scope.lookUp(declarator.id.name);
      if (named) named.init = declarator.init;
      if (named && !isAssigned) named.values.push(declarator.init ?? b.none());
      else
        for (const { name } of namesIn(declarator.id)) scope.lookUp(name)?.values.push(undefined);
      for (const identifier of node.kind === "var" ? namesIn(declarator.id) : []) {
        const binding = scope.lookUp(identifier.name);
        if (binding && isLexical(binding.kind)) {
          fail("redeclared", marks(identifier).span, { name: identifier.name });
        }
        if (binding && (declarator.init || isAssigned)) (scope.assigned ??= new Set()).add(binding);
      }
    }
  }

  private loopStatement(node: t.For, scope: Scope): void {
    const head = node.type === "ForStatement" ? node.init : node.left;
    if (head) declareLexical([head], scope, this.declare);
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
    const named = node.type === "FunctionExpression" && name ? new Scope(outer, false) : outer;
    if (named !== outer) this.declare(name!, "function", named);
    else if (name) this.declared(name, outer);

    const scope = new Scope(named, true);
    const { role } = marks(node);
    if (node.type !== "ArrowFunctionExpression") scope.host = node;
    if (role?.kind === "row") {
      const [arrow, depth] = [node as t.ArrowFunctionExpression, (outer.loop?.depth ?? 0) + 1];
      scope.loop = { row: role, node: arrow, scope, outer: outer.loop, depth };
      this.loops.push(scope.loop);
    } else if (role?.kind === "mixin") {
      scope.loop = undefined;
    } else if (!role || role.kind === "handler") {
      const variable = parent?.type === "VariableDeclarator" ? parent.id : name;
      const binding = variable?.type === "Identifier" ? outer.lookUp(variable.name) : undefined;
      const immediate = !!parent && isCall(parent) && !this.inHandler;
      scope.callback = { outer, immediate, binding };
    }
    this.parameters(node.params, scope);
    for (const type of [node.returnType, node.typeParameters]) if (type) this.type(type, scope);
    if (node.body.type === "BlockStatement") this.body(node.body.body, scope);
    else this.visit(node.body, scope, node);
  }

  /** Types can name `m` and the `$` names. */
  private type(node: t.Node, scope: Scope): void {
    eachChild(node, (child, key) => {
      if (child.type !== "Identifier") return this.type(child, scope);
      const binding = scope.lookUp(child.name);
      if (key === "exprName" || (key === "left" && node.type === "TSQualifiedName")) {
        if (!binding) this.uses.push({ node: child, scope, binding, inType: true });
      }
      this.type(child, scope);
    });
  }
}
