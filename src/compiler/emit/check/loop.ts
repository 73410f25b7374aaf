// `each` and `data-each` as a `for` statement:
//
//   const $array1 = list(todos); for (let $item1 of itemsOf($array1)) { const todo = $item1; … }
import type * as t from "@babel/types";
import type { Row } from "../../analyze/scope/scope.js";
import type { Loop } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { at } from "../../js/notes.js";
import { constantOf } from "../../js/values.js";
import { namesIn } from "../../js/walk.js";
import { isEmpty } from "../types/variables.js";
import { cast, setType } from "./build.js";
import { code, expression } from "./code.js";
import { assuming } from "./conditions.js";
import type { Context } from "./context.js";
import { markup, ownScope, use } from "./markup.js";
import { fieldsOrGlobals, loopName } from "./names.js";
import { readTest } from "./reading.js";

function variables(row: Row, context: Context): t.Statement[] {
  const { checking } = context;
  const values = (["item", "index", "list"] as const).map((part) => loopName(row, part, checking));
  return row.loop.variables.map((written, index) => {
    const bindings = namesIn(written).flatMap(
      (name) => checking.scopes.declarations.get(name) ?? [],
    );
    const isRedeclared = bindings.some(({ declarations }) => declarations.length > 1);
    const isReassigned = bindings.some((binding) => binding.isReassigned);
    const kind = isRedeclared ? "var" : isReassigned ? "let" : "const";
    const target = code(written, context);
    if (isRedeclared || (isReassigned && !checking.hasAttrs)) setType(target, "any");
    const value = values[index] ?? b.none();
    if (
      target.type === "Identifier" ||
      target.type === "ObjectPattern" ||
      target.type === "ArrayPattern"
    ) {
      return at(row.loop.span, b.declare(kind, target, value));
    }
    // A default or a rest can only stand inside a pattern.
    const pattern = { type: "ArrayPattern", elements: [target] } as t.ArrayPattern;
    return at(row.loop.span, b.declare(kind, pattern, b.array([value])));
  });
}

function rowBody(row: Row, context: Context): t.Statement[] {
  const { checking } = context;
  const { directive, children, span } = row.loop;
  const key = checking.call("keyOf", loopName(row, "list", checking));
  const start = [
    b.declare("const", loopName(row, "index", checking), key),
    ...fieldsOrGlobals(row, checking),
    ...variables(row, context),
  ];
  if (directive?.filter) {
    const passes = readTest(directive.filter, context, true);
    start.push(at(span, b.ifThen(b.not(passes), { type: "ContinueStatement" })));
    context = assuming(passes, true, [directive.filter], context);
  }
  const keys = directive?.key ? [expression(directive.key, context, "read")] : [];
  return [...start, ...use(span, keys, context), ...markup(children, context)];
}

export function loop(node: Loop, context: Context): t.Statement[] {
  const { checking } = context;
  const row = checking.scopes.rowOf(node);
  const written = expression(node.list, context, node.directive && "read");
  const isUnknown = isEmpty(node.list) || (checking.isPlain && !!constantOf(node.list));
  const list = loopName(row, "list", checking);
  const result = [
    at(
      node.span,
      b.declare("const", list, checking.call("list", isUnknown ? cast(written, "any") : written)),
    ),
    {
      type: "ForOfStatement",
      left: b.declare("let", loopName(row, "item", checking)),
      right: checking.call("itemsOf", list),
      body: b.block(rowBody(row, context)),
      await: false,
    } as const,
  ];
  const hasVars = [...row.scope.bindings.values()].some(
    ({ kind, declarations }) => kind === "var" || declarations.length > 1,
  );
  const otherwise = node.otherwise ? [optional(markup(node.otherwise, context), context)] : [];
  return [hasVars ? ownScope(result) : b.block(result), ...otherwise];
}

/** Statements that may or may not run, and that have variables of their own. */
export const optional = (body: t.Statement[], { checking }: Context): t.Statement =>
  b.ifThen(checking.helper("untyped"), ownScope(body));
