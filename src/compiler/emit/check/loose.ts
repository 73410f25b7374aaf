// Pug's code is JavaScript, in which a variable may change its type and a call may leave out
// arguments. Where the user has written no type, these rules add the `any` that allows for that.
// Each takes the node as it is written, which the scopes know, and the copy that will be printed.
import type * as t from "@babel/types";
import { constantOf, dottedPath } from "../../js/values.js";
import { contains, isMember, namesIn } from "../../js/walk.js";
import { FORGETFUL, isEmpty, typeThis, typeVariable } from "../types/variables.js";
import { cast, hasType, setType } from "./build.js";
import type { Checking, Context } from "./context.js";

export function loosenVariable(
  written: t.VariableDeclarator,
  node: t.VariableDeclarator,
  { scopes, hasAttrs }: Checking,
): void {
  const bindings = namesIn(written.id).flatMap((name) => scopes.declarations.get(name) ?? []);
  // Plain Pug keeps the types that TypeScript infers, so that a misspelt field is still found.
  typeVariable(node, bindings, hasAttrs, false);
}

/** A default value gives a parameter its type, unless it says nothing or the template is plain Pug. */
export function loosenDefaults(parameters: readonly t.Node[], { isPlain }: Checking): void {
  for (const parameter of parameters) {
    const isLoose = parameter.type === "AssignmentPattern" && (isPlain || isEmpty(parameter.right));
    if (isLoose) setType(parameter, "any");
  }
}

/** Lets callers give a mixin, or a function that markup declares, fewer arguments or more. */
export function loosenArity(node: t.Function, checking: Checking): void {
  // TypeScript would read `{ a, b }` as a type that needs both fields.
  for (const parameter of node.params)
    if (parameter.type.match(/^(Object|Array)Pattern$/)) setType(parameter, "any");
  for (const parameter of node.params.toReversed()) {
    if (parameter.type === "RestElement" || parameter.type === "AssignmentPattern") continue;
    if (parameter.type !== "Identifier" || (hasType(parameter) && !parameter.optional)) break;
    parameter.optional = true;
    setType(parameter, "any");
  }
  const isArguments = (inner: t.Node): boolean =>
    inner.type === "Identifier" && inner.name === "arguments";
  const takesMore = checking.isPlain || contains(node.body, isArguments);
  if (!takesMore || node.params.at(-1)?.type === "RestElement") return;
  const rest: t.RestElement = { type: "RestElement", argument: checking.id("$more") };
  setType(rest, "any");
  node.params.push(rest);
}

/** Types the parameters of a hook or a named handler. Mithril decides what its `this` is. */
export function typeParameters(node: t.Function, types: readonly string[]): void {
  const [first] = node.params;
  const hasThis = first?.type === "Identifier" && first.name === "this";
  for (const [index, parameter] of node.params.slice(hasThis ? 1 : 0).entries()) {
    setType(parameter, types[index] ?? "any");
  }
  typeThis(node);
}

export function loosenCall(
  node: t.CallExpression | t.NewExpression,
  { checking }: Context,
): t.Expression {
  if (node.typeParameters || !FORGETFUL.test(dottedPath(node.callee) ?? "")) return node;
  const [source] = node.arguments;
  if (!source) return checking.isPlain ? cast(node, "any") : node;
  if (source.type === "SpreadElement" || source.type === "ArgumentPlaceholder") return node;
  return checking.call("asLooseAs", checking.repeat(source), node);
}

/** A path that is put together during the draw cannot be checked against the fields of `$errors`. */
export function loosenErrorPath(written: t.Node, node: t.Node, checking: Checking): void {
  if (!isMember(written) || !isMember(node) || !node.computed || constantOf(node.property)) return;
  const referent = checking.scopes.references.get(written.object)?.referent;
  if (referent?.kind === "instance" && referent.name === "$errors") {
    node.object = cast(node.object, checking.type("AnyErrors"));
  }
}
