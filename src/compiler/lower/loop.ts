import type * as t from "@babel/types";
import type { Row, Scope } from "../analyze/scope/scope.js";
import type * as view from "../analyze/tree.js";
import * as b from "../js/build.js";
import type { Parameter } from "../parse/tree.js";
import { lowerBody } from "./children.js";
import type { Context } from "./context.js";
import { placeOf } from "./dev.js";
import { read } from "./directives/reading.js";
import { lowerCode } from "./javascript.js";
import { rowRoots } from "./keys.js";
import type { Loop } from "./tree.js";

/** The arguments that `each` gives a row, with the names that they get where the user gave none. */
const PARAMETERS = { item: "$item", index: "$index", list: "$array", carried: "carried" };
const PARTS = Object.keys(PARAMETERS);

/** One of a row's parameters, for code in the scope `from`. */
export function rowParameter(
  row: Row,
  part: keyof typeof PARAMETERS,
  from: Scope,
  context: Context,
): t.Identifier {
  const { names, scopes } = context;
  const { parameters, prologue } = functionOf(row, context);
  const position = PARTS.indexOf(part);
  // Loops of one depth never see each other, so they share their names.
  const generated = (hint: string): t.Identifier => names.get(`${hint} ${row.depth}`, hint);
  parameters.push(
    ...Object.values(PARAMETERS)
      .slice(parameters.length, position + 1)
      .map(generated),
  );

  const parameter = parameters[position];
  const binding = parameter && scopes.declarations.get(parameter);
  if (binding) {
    const isHidden = !binding.isRenamed && from.lookUp(binding.name) !== binding;
    if (isHidden) binding.rename(names.fresh(`${binding.name}_`));
    return binding.identifier();
  }
  if (parameter?.type === "ObjectPattern" || parameter?.type === "ArrayPattern") {
    parameters[position] = generated(PARAMETERS[part]);
    prologue.unshift(b.declare("let", parameter, generated(PARAMETERS[part])));
  }
  return generated(PARAMETERS[part]);
}

function functionOf(row: Row, { rows }: Context): Pick<Loop, "parameters" | "prologue"> {
  const known = rows.get(row) ?? { parameters: [...row.loop.variables], prologue: [] };
  rows.set(row, known);
  return known;
}

/** In Pug a `var` keeps its value from one turn to the next. Here each turn has its own. */
function carryVariables(row: Row, context: Context): t.Statement[] {
  return [...row.scope.bindings.values()].flatMap((binding) => {
    if (!binding.mayBeUnset) return [];
    const last = (): t.MemberExpression =>
      b.member(rowParameter(row, "carried", row.scope, context), `$${binding.name}`);
    return [
      b.declare("var", binding.identifier(), b.optionalCall(last())),
      b.statement(b.assign(last(), b.arrow([], binding.identifier()))),
    ];
  });
}

/** A row that is one tag carries the key itself. */
function withKey(
  [root, other]: readonly view.Node[],
  value: t.Expression,
): view.Node[] | undefined {
  if (other || (root?.type !== "Element" && root?.type !== "Component")) return undefined;
  if (root.attributes.some(({ name }) => name === "key")) return undefined;
  const key = { name: "key", value, escape: true, span: root.span };
  return [{ ...root, attributes: [key, ...root.attributes] }];
}

export function lowerLoop(node: view.Loop, context: Context): Loop {
  const { directive, span } = node;
  const { names, settings, template, scopes } = context;
  const row = scopes.rowOf(node);
  const referent = scopes.references.get(node.list)?.referent;
  const isShort = referent?.kind === "instance" && referent.name === "$errors";
  const list = lowerCode(directive ? read(node.list, context) : node.list, context);
  for (const variable of node.variables) lowerCode<Parameter>(variable, context);
  const { parameters, prologue } = functionOf(row, context);
  const key = directive?.key && read(directive.key, context);
  const keyedRoot = key && withKey(node.children, key);
  const children = lowerBody(keyedRoot ?? node.children, "row", context);
  prologue.push(...carryVariables(row, context));
  const checksKeys = settings.dev && (key !== undefined || template.facts.hasKeys);
  return {
    type: "Loop",
    list,
    isShort,
    parameters,
    prologue,
    filter: directive?.filter && lowerCode(read(directive.filter, context), context),
    key: key && !keyedRoot ? lowerCode(key, context) : undefined,
    children: rowRoots(children),
    otherwise: node.otherwise && lowerBody(node.otherwise, "markup", context),
    keyCheck: checksKeys ? names.call("checkKeys", placeOf(span)) : undefined,
    span,
  };
}
