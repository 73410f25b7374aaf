// The types of variables, generated and the user's own, whose first value says too little.
import type * as t from "@babel/types";
import { marks, roleOf } from "../../js/marks.js";
import { isFunction } from "../../js/walk.js";
import { namesIn } from "../../names/declare.js";
import type { Binding } from "../../names/scope.js";
import { any, arrayOf, cast, isAnnotated, setType, targetOf } from "./build.js";
import type { Typing } from "./context.js";
import type { Untyped } from "./untyped.js";

/** `[]`, `{}`, `null` and `undefined`, which stand for what is put in later. */
export const isEmpty = (node: t.Node): boolean =>
  node.type === "NullLiteral" ||
  (node.type === "Identifier" && node.name === "undefined") ||
  (node.type === "ArrayExpression" && node.elements.length === 0) ||
  (node.type === "ObjectExpression" && node.properties.length === 0);

export function typeVariable(node: t.VariableDeclarator, typing: Typing, untyped: Untyped): void {
  const { id, init } = node;
  const temporary = roleOf(node, "temporary");
  if (temporary) return typeTemporary(id, temporary.holds, typing);
  if (isAnnotated(id)) {
    return untyped.note(id, targetOf(id).typeAnnotation!.typeAnnotation.type === "TSAnyKeyword");
  }
  const bindings = namesIn(id).flatMap((name) => typing.bindingOf(name) ?? []);
  if (bindings.length === 0) return;
  if (typing.declared && init && startsFromData(id, init)) {
    init.object = cast(init.object, typing.types.get("Open", typing.attrs()));
  }
  const declared = typing.bindingOf(id)?.declarations.find(isAnnotated);
  const type = declared && targetOf(declared).typeAnnotation!.typeAnnotation;
  const isFree = bindings.some((binding) => changesType(binding, typing));
  if (type) {
    setType(id, type);
  } else if (isFree || !init || isEmpty(init)) {
    setType(id, init?.type === "ArrayExpression" && !isFree ? arrayOf(any()) : any());
    untyped.note(id, true);
  } else {
    untyped.note(id, isFunction(init) ? !init.params.every(isAnnotated) : init);
    loosenFields(init);
  }
}

function typeTemporary(id: t.Node, holds: string, { types }: Typing): void {
  if (holds === "children") setType(id, types.get("Children"));
  else if (holds === "list") setType(id, arrayOf(types.get("Children")));
  else if (holds === "mixins") setType(id, types.get("Mixins"));
}

/** The declaration that the compiler writes for an undeclared name that the draw assigns. */
const startsFromData = (id: t.Node, init: t.Node): init is t.MemberExpression =>
  init.type === "MemberExpression" &&
  marks(id).span !== undefined &&
  marks(id).span === marks(init.property).span;

function changesType({ kind, declarations, reassigned, scope }: Binding, typing: Typing): boolean {
  if (declarations.length > 1) return true;
  if (scope.region !== "view") return false;
  return reassigned && (kind === "var" || !typing.declared);
}

/** In `{ items: [], chosen: null }`, neither field could ever be given a value. */
function loosenFields(value: t.Node): void {
  if (value.type === "ArrayExpression")
    for (const item of value.elements) if (item) loosenFields(item);
  if (value.type !== "ObjectExpression") return;
  for (const member of value.properties) {
    if (member.type !== "ObjectProperty") continue;
    const field = member.value as t.Expression;
    if (!isEmpty(field)) loosenFields(field);
    else member.value = cast(field, any());
  }
}
