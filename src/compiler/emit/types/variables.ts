// The types of the user's variables whose first value says too little.
import type * as t from "@babel/types";
import type { Binding } from "../../analyze/scope/scope.js";
import * as b from "../../js/build.js";
import { dottedPath } from "../../js/values.js";
import { contains, isFunction } from "../../js/walk.js";
import { annotation, any, arrayOf, cast, setType, typeOf } from "./build.js";

/** `[]`, `{}`, `null` and `undefined`, which stand for what is put in later. */
export const isEmpty = (node: t.Node): boolean =>
  node.type === "NullLiteral" ||
  (node.type === "Identifier" && node.name === "undefined") ||
  (node.type === "ArrayExpression" && node.elements.length === 0) ||
  (node.type === "ObjectExpression" && node.properties.length === 0);

/** Given `any`, these give `unknown` items. */
export const FORGETFUL = /^(Object\.(values|entries|groupBy)|Array\.from|Map|Set)$/;

export function typeVariable(
  { id, init }: t.VariableDeclarator,
  bindings: readonly Binding[],
  hasAttrs: boolean,
  isPlain: boolean,
): void {
  if (typeOf(id)) return;
  // All the declarations of a `var` must agree.
  const written = id.type === "Identifier" && bindings[0]?.declarations.map(typeOf).find(Boolean);
  const isFree = bindings.some(
    ({ kind, declarations, mayBeUnset, isReassigned, scope }) =>
      declarations.length > 1 ||
      mayBeUnset ||
      (scope.region === "view" && (isPlain || (isReassigned && (kind === "var" || !hasAttrs)))),
  );
  if (written) setType(id, written);
  else if (isFree || !init) setType(id, any());
  else if (isEmpty(init)) setType(id, init.type === "ArrayExpression" ? arrayOf(any()) : any());
  else loosenFields(init);
}

/** In `{ items: [], chosen: null }`, neither field could ever be given a value. */
function loosenFields(value: t.Node): void {
  for (const item of value.type === "ArrayExpression" ? value.elements : []) {
    if (item) loosenFields(item);
  }
  for (const member of value.type === "ObjectExpression" ? value.properties : []) {
    if (member.type !== "ObjectProperty") continue;
    if (isEmpty(member.value)) member.value = cast(member.value as t.Expression, any());
    else loosenFields(member.value);
  }
}

export function typeThis(node: t.Function): void {
  if (node.type !== "FunctionDeclaration" && node.type !== "FunctionExpression") return;
  const sharesThis = (inner: t.Node): boolean =>
    inner.type === "ArrowFunctionExpression" || !(isFunction(inner) || inner.type === "ClassBody");
  const usesThis = contains(node.body, (inner) => inner.type === "ThisExpression", sharesThis);
  if (!usesThis || node.params.some((parameter) => dottedPath(parameter) === "this")) return;
  node.params.unshift({ ...b.id("this"), typeAnnotation: annotation(any()) });
}
