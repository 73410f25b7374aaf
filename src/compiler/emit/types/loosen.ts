// Pug's code is JavaScript, which strict TypeScript refuses for want of types. A value is "loose" if
// anything that it is made from may be `any`, and what gets its type from a loose value is declared
// `any`. A doubt counts as loose, since that is never an error.
import type * as t from "@babel/types";
import { declaredAttrs, membersOf } from "../../analyze/declared-attrs.js";
import type { Binding } from "../../analyze/scope/scope.js";
import * as b from "../../js/build.js";
import { constantOf, dottedPath, propertyName } from "../../js/values.js";
import { contains, eachChild, isCall, isFunction, isMember, namesIn } from "../../js/walk.js";
import type { Module } from "../client/module.js";
import type { Annotations } from "./annotations.js";
import { annotation, any, cast, isAny, setType, typeArguments, typeOf } from "./build.js";
import { FORGETFUL, isEmpty, typeThis, typeVariable } from "./variables.js";
import type { Bindings } from "./typescript.js";

/** A function inside one of these gets its types from the same place as the whole. */
const PASSES_ON =
  /^((Object|Array|Logical|Conditional|Sequence)Expression|ObjectProperty|Spread\w+)$/;

/** Whether TypeScript knows the type that is wanted of a node, and of what a function there returns. */
interface Expected {
  readonly here: boolean;
  readonly returned: boolean;
}

export class Loosener {
  /** By variable, or for a generated one, by its name. */
  private readonly isLooseVariable = new Map<Binding | string, boolean>();
  /** By function: how many arguments each of its calls gives. */
  private readonly argumentCounts = new Map<Binding | string | undefined, Set<number>>();
  /** The functions that are called by a name, each with that name. */
  private readonly functions: [t.Node, t.Function][] = [];
  /** With no `script(setup)`, the code is plain Pug, whose variables may hold anything. */
  private readonly isPlain: boolean;
  private readonly attrs: t.Statement | undefined;

  constructor(
    private readonly module: Module,
    private readonly bindings: Bindings,
    private readonly types: Annotations,
  ) {
    this.isPlain = !module.template.setup;
    this.attrs = declaredAttrs(module.template.setup);
  }

  private variableOf(node: t.Node): Binding | string | undefined {
    return this.bindings.get(node) ?? (node.type === "Identifier" ? node.name : undefined);
  }

  private note(pattern: t.Node, isLoose: boolean): void {
    for (const name of namesIn(pattern)) {
      this.isLooseVariable.set(this.bindings.get(name) ?? name.name, isLoose);
    }
  }

  private isLoose(node: t.Node): boolean {
    const { names } = this.module;
    const isData = (one: t.Node): boolean =>
      one.type === "Identifier" && [names.find("$root"), names.find("$attrs")].includes(one.name);
    if (node.type === "Identifier") {
      const variable = this.bindings.get(node) ?? node.name;
      if (isData(node)) return !this.attrs;
      const byDefault =
        typeof variable === "string"
          ? [names.find("$opts"), names.find("$rest")].includes(variable)
          : variable.kind !== "import";
      return this.isLooseVariable.get(variable) ?? byDefault;
    }
    if (isFunction(node)) return node.params.some((one) => isAny(typeOf(one)));
    if (node.type === "TSAsExpression")
      return isAny(node.typeAnnotation) || this.isLoose(node.expression);
    if (dottedPath(node) === "JSON.parse") return true;
    if (isMember(node) && isData(node.object) && this.attrs) {
      const key = propertyName(node);
      const field = membersOf(this.attrs).find(
        (one) => "key" in one && dottedPath(one.key) === key,
      );
      return field ? isAny(typeOf(field)) : !key || key.startsWith("$");
    }
    let isLoose = false;
    eachChild(node, (child, key) => {
      const isName = /^(key|property)$/.test(key) && "computed" in node && !node.computed;
      isLoose ||= !isName && !key.startsWith("type") && this.isLoose(child);
    });
    return isLoose;
  }

  private isExpected(node: t.Node, child: t.Node, key: string, expected: Expected): boolean {
    if (this.types.contextual.has(child)) return true;
    if (PASSES_ON.test(node.type)) return expected.here;
    switch (node.type) {
      case "CallExpression":
      case "OptionalCallExpression":
      case "NewExpression": {
        // What is generated takes values of any type.
        const isOwn =
          node.start !== undefined || this.isLooseVariable.has(dottedPath(node.callee) ?? "");
        return key !== "callee" && isOwn && !this.isLoose(node.callee);
      }
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return expected.returned;
      case "AssignmentExpression":
        return !this.isLoose(node.left);
      case "VariableDeclarator":
        return !isAny(typeOf(node.id) ?? any());
      case "TSAsExpression":
      case "TSSatisfiesExpression":
        return !isAny(node.typeAnnotation);
      case "ClassProperty":
        return !isAny(typeOf(node) ?? any());
      default:
        return false;
    }
  }

  /** Gives the node's replacement, if it needs a cast. */
  loosen(node: t.Node, expected: Expected = { here: false, returned: false }): t.Node | undefined {
    if (node.type === "VariableDeclaration") return void this.variables(node);
    if (node.type === "ForOfStatement" || node.type === "ForInStatement")
      return void this.loop(node, expected);
    let { returned } = expected;
    if (isFunction(node)) {
      this.function(node, expected.here);
      returned = expected.here || !!node.returnType;
    } else if (node.type === "CatchClause" && node.param && !this.attrs) {
      setType(node.param, any());
    } else if (node.type === "ClassDeclaration" || node.type === "TSEnumDeclaration") {
      if (node.id) this.note(node.id, false);
    }
    eachChild(node, (child, key) => {
      const here = this.isExpected(node, child, key, { here: expected.here, returned });
      return this.loosen(child, { here, returned });
    });
    return this.castIn(node);
  }

  private function(node: t.Function, isExpected: boolean): void {
    const list = this.types.rows.get(node);
    const isTyped = list ? !this.isLoose(list) && !isEmpty(list) && !constantOf(list) : isExpected;
    for (const parameter of node.params) {
      const hasDefault = parameter.type === "AssignmentPattern";
      const isInferred = isTyped || (hasDefault && !this.isPlain && !isEmpty(parameter.right));
      if (!isInferred) setType(parameter, any());
      this.note(parameter, isAny(typeOf(parameter)));
    }
    if (!isExpected) typeThis(node);
    if (node.type !== "FunctionDeclaration" || !node.id) return;
    this.note(node.id, this.isLoose(node));
    this.functions.push([node.id, node]);
    // A function that calls itself has no type that TypeScript can infer.
    const self = this.variableOf(node.id);
    const isRecursive = contains(node.body, (inner) => this.variableOf(inner) === self);
    if (isRecursive && this.isLoose(node) && !node.async && !node.generator)
      node.returnType ??= annotation(any());
  }

  private variables(node: t.VariableDeclaration): void {
    for (const declarator of node.declarations) {
      const bindings = namesIn(declarator.id).flatMap((name) => this.bindings.get(name) ?? []);
      if (bindings.length > 0) typeVariable(declarator, bindings, !!this.attrs, this.isPlain);
      this.loosen(declarator);
      if (declarator.init && isFunction(declarator.init))
        this.functions.push([declarator.id, declarator.init]);
      const type = typeOf(declarator.id);
      this.note(
        declarator.id,
        type ? isAny(type) : !declarator.init || this.isLoose(declarator.init),
      );
    }
  }

  /** The variable in a loop's head can have no type, so it must not clash with another `var`. */
  private loop(node: t.ForOfStatement | t.ForInStatement, { returned }: Expected): void {
    const [variable] = node.left.type === "VariableDeclaration" ? node.left.declarations : [];
    const binding = variable && this.bindings.get(variable.id);
    const isRedeclared =
      binding && (binding.hasStartValue || !binding.isFirstDeclaration(variable.id));
    if (isRedeclared && variable.id.type === "Identifier") node.left = variable.id;
    else if (variable) this.note(variable.id, this.isLoose(node.right));
    eachChild(node, (child, key) =>
      key === "left" ? child : this.loosen(child, { here: false, returned }),
    );
  }

  /** Casts what is sound in Pug, and what TypeScript takes for a mistake. */
  private castIn(node: t.Node): t.Node | undefined {
    const { types, isPlain } = this;
    if (isMember(node) && node.object.type !== "Super" && !this.isLoose(node.object)) {
      // An object literal has no index signature, and `window` no fields of the page's own.
      const isLookUp = node.computed && !constantOf(node.property);
      if (isLookUp && (isPlain || this.isLoose(node.property)))
        node.object = cast(node.object, any());
    }
    if (isMember(node) && isPlain && types.calls(node.object, "lookUp")) {
      if (/^(window|globalThis)$/.test(`${constantOf(node.object.arguments[1] ?? node)?.value}`)) {
        node.object = cast(node.object, any());
      }
    }
    if (isPlain && node.type === "BinaryExpression" && /^[!=]=/.test(node.operator)) {
      // A test between two literals has only one outcome.
      const isLiteral = /(Literal|(Object|Array)Expression)$/;
      if (node.left.type !== "PrivateName" && isLiteral.test(node.left.type))
        node.left = cast(node.left, any());
      if (/^(Object|Array)Expression$/.test(node.right.type)) node.right = cast(node.right, any());
    }
    if (!isCall(node) && node.type !== "NewExpression") return undefined;
    const [first] = node.arguments;
    if (types.calls(node, "dataOf")) node.typeParameters = typeArguments(types.data());
    const list = node.arguments.map((argument) => types.rows.get(argument)).find(Boolean);
    if (list && (isEmpty(list) || constantOf(list))) node.arguments[0] = cast(list, any());
    const callee = this.variableOf(node.callee);
    const counts = this.argumentCounts.get(callee) ?? new Set();
    this.argumentCounts.set(callee, counts.add(node.arguments.length));
    const isForgetful =
      FORGETFUL.test(dottedPath(node.callee) ?? "") && (first ? this.isLoose(first) : isPlain);
    return isForgetful ? cast(node, any()) : undefined;
  }

  /** Pug's callers may give fewer arguments than there are untyped parameters, or more. */
  finish(): void {
    for (const [name, { params, body }] of this.functions) {
      const counts = [...(this.argumentCounts.get(this.variableOf(name)) ?? [])];
      for (const parameter of params.slice(Math.min(...counts)).reverse()) {
        if (parameter.type === "AssignmentPattern" || parameter.type === "RestElement") continue;
        if (parameter.type !== "Identifier" || !isAny(typeOf(parameter))) break;
        parameter.optional = true;
      }
      const takesMore = this.isPlain || contains(body, (node) => dottedPath(node) === "arguments");
      const hasRest = params.at(-1)?.type === "RestElement";
      if (!takesMore || hasRest || Math.max(...counts) <= params.length) continue;
      const argument = b.id(this.module.names.fresh("_rest"));
      const rest: t.RestElement = { type: "RestElement", argument };
      setType(rest, any());
      params.push(rest);
    }
  }
}
