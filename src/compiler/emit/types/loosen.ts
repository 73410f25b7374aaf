// Pug's code is JavaScript, which strict TypeScript would refuse for want of types. Whatever the
// user has not declared, and TypeScript cannot infer, is made `any`.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { marks, roleOf } from "../../js/marks.js";
import { constantOf } from "../../js/values.js";
import { contains, eachChild, isCall, isFunction, isMember, morph } from "../../js/walk.js";
import { annotation, any, cast, isAnnotated, setType, targetOf } from "./build.js";
import { loosenOwner, loosenTests } from "./casts.js";
import type { Typing } from "./context.js";
import { Untyped, type Source } from "./untyped.js";
import { isEmpty, typeVariable } from "./variables.js";

/** Where a node stands: what would type a function there, or one that is returned there. */
interface Position {
  readonly expected: Source;
  readonly returned: Source;
  readonly inView: boolean;
}

const PASSES_ON = /^((Object|Array|Logical|Conditional|Sequence)Expression|ObjectProperty)$/;

export function loosen(body: t.Statement[], typing: Typing): Untyped {
  const untyped = new Untyped(typing);
  const view = new Set<t.Node>(typing.module.view);
  // These wait until the source of every variable is known.
  const steps: (() => void)[] = [];
  const mostArguments = new Map<unknown, number>();

  function expectedIn(node: t.Node, key: string, { expected, returned }: Position): Source {
    if (PASSES_ON.test(node.type)) return expected;
    if (isCall(node) || node.type === "NewExpression") {
      if (key === "callee") return !roleOf(node.callee, "thunk");
      if (roleOf(node, "component") || typing.helperOf(node) === "variable") return false;
      return marks(node.callee).generated && !roleOf(node, "call") ? true : node.callee;
    }
    switch (node.type) {
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return returned;
      case "VariableDeclarator":
        return !isAnnotated(node.id) || isAny(targetOf(node.id).typeAnnotation!.typeAnnotation);
      case "AssignmentExpression":
        return node.left;
      case "TSAsExpression":
      case "TSSatisfiesExpression":
        return isAny(node.typeAnnotation);
      case "ClassProperty":
        return !node.typeAnnotation;
      default:
        return true;
    }
  }

  function visit(node: t.Node, position: Position): void {
    if (view.has(node)) position = { ...position, inView: true };
    if (isFunction(node)) {
      const source = /Declaration|Class/.test(node.type) || position.expected;
      if (!roleOf(node, "row")) visitFunction(node, source, position.inView);
      position = { ...position, returned: !node.returnType && source };
    } else if (isCall(node)) {
      visitCall(node);
    } else if (node.type === "VariableDeclaration") {
      for (const one of node.declarations) typeVariable(one, typing, untyped);
    } else if (node.type === "ForOfStatement" || node.type === "ForInStatement") {
      return visitLoop(node, position);
    } else if (node.type === "CatchClause" && node.param && !typing.declared) {
      setType(node.param, any());
    }
    eachChild(node, (child, key) =>
      visit(child, { ...position, expected: expectedIn(node, key, position) }),
    );
    if (isMember(node)) steps.push(() => loosenOwner(node, typing, untyped));
    if (typing.isPlain) loosenTests(node, typing);
    if (isCall(node) || node.type === "NewExpression") {
      steps.push(() => void (untyped.isForgetful(node) && castInPlace(node)));
    }
  }

  function visitFunction(node: t.Function, source: Source, inView: boolean): void {
    const mayBeAnything = (parameter: t.Node): boolean =>
      parameter.type !== "AssignmentPattern" || typing.isPlain || isEmpty(parameter.right);
    const bare = node.params.filter((one) => !isAnnotated(one) && mayBeAnything(one));
    for (const parameter of bare) untyped.note(parameter, source);
    for (const parameter of node.params) {
      const type = targetOf(parameter).typeAnnotation?.typeAnnotation;
      if (type && isAny(type)) untyped.note(parameter, true);
    }
    const id = "id" in node ? node.id : undefined;
    if (id && bare.length > 0) untyped.note(id, true);
    steps.push(() => {
      if (!untyped.has(source)) return;
      for (const parameter of bare) setType(parameter, any());
      if (!inView || node.type.endsWith("Method")) return typeThis(node);
      // Pug's callers may give fewer arguments than there are parameters, or more.
      for (const parameter of [...node.params].reverse()) {
        if (/Rest|Assignment/.test(parameter.type) || (parameter as t.Identifier).optional)
          continue;
        if (parameter.type !== "Identifier" || !bare.includes(parameter)) break;
        parameter.optional = true;
      }
      const given = (id && mostArguments.get(typing.variableOf(id))) ?? 0;
      const takesMore = typing.isPlain || contains(node.body, isArguments);
      if (takesMore && given > node.params.length && node.params.at(-1)?.type !== "RestElement") {
        const argument = typing.module.names.id(typing.module.names.create("_rest"));
        node.params.push({ type: "RestElement", argument });
        setType(node.params.at(-1)!, any());
      }
      if (id && bare.length > 0) node.returnType ??= annotation(any());
      typeThis(node);
    });
  }

  function visitCall(node: t.CallExpression | t.OptionalCallExpression): void {
    const callee = typing.variableOf(node.callee);
    mostArguments.set(callee, Math.max(mostArguments.get(callee) ?? 0, node.arguments.length));
    if (!roleOf(node, "loop")) return;
    const [list, row] = node.arguments as [t.Expression, t.ArrowFunctionExpression];
    const isUnknown = isEmpty(list) || (typing.isPlain && !!constantOf(list));
    if (isUnknown) node.arguments[0] = cast(list, any());
    for (const parameter of row.params) untyped.note(parameter, isUnknown || list);
  }

  /** The variable in a loop's head can have no type, so it must not clash with another `var`. */
  function visitLoop(node: t.ForOfStatement | t.ForInStatement, position: Position): void {
    if (node.left.type === "VariableDeclaration") {
      const { id } = node.left.declarations[0]!;
      untyped.note(id, node.right);
      const binding = typing.bindingOf(id);
      if (binding && binding.declarations[0] !== id) node.left = id as t.Identifier;
    }
    for (const child of [node.right, node.body]) visit(child, { ...position, expected: true });
  }

  for (const statement of body) visit(statement, { expected: true, returned: true, inView: false });
  for (const step of steps) step();
  return untyped;
}

const isAny = (type: t.Node): boolean => type.type === "TSAnyKeyword";

const isArguments = (node: t.Node): boolean =>
  node.type === "Identifier" && node.name === "arguments";

const castInPlace = (node: t.Expression): void => morph(node, cast({ ...node }, any()));

function typeThis(node: t.Function): void {
  if (node.type !== "FunctionDeclaration" && node.type !== "FunctionExpression") return;
  const sharesThis = (inner: t.Node): boolean =>
    inner.type === "ArrowFunctionExpression" || !(isFunction(inner) || inner.type === "ClassBody");
  const usesThis = contains(node.body, (inner) => inner.type === "ThisExpression", sharesThis);
  if (!usesThis || (node.params[0] as t.Identifier | undefined)?.name === "this") return;
  node.params.unshift({ ...b.id("this"), typeAnnotation: annotation(any()) });
}
