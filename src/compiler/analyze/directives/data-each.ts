import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { calledPath, dottedPath } from "../../js/values.js";
import { isCall, isMember } from "../../js/walk.js";
import { isIdentifierName, words } from "../../js/words.js";
import { parseParameters } from "../../parse/javascript.js";
import type { Parameter } from "../../parse/tree.js";
import { declaring, takeAll, type Context } from "../context.js";
import type { Attribute, Loop, Node } from "../tree.js";
import { contentOf, parseString, textOf } from "./source.js";

/** `todo in`, `(todo, i) in` or `{ id, text } of`. */
export const HEAD =
  /^\s*(?:\(([^()]*)\)\s*|([\p{ID_Continue}$][\p{ID_Continue}$\s,]*?\s|[[{][^()"'`]*[\]}]\s*))(?:in|of)(?![\w$])/du;

function variablesOf(
  attribute: Attribute,
  head: RegExpExecArray | null,
  context: Context,
): Parameter[] {
  const range = head?.indices?.[1] ?? head?.indices?.[2];
  if (!range) return [];
  const [start, end] = range;
  const rest = contentOf(attribute, start);
  return takeAll(
    parseParameters({ ...rest, text: rest.text.slice(0, end - start) }, context.analysis.report),
  );
}

const SPECIAL = words("root attrs children vnode item index array parent opts context ctrl errors");

/** In pug-mithrilier, `$list` is the model's field `list`. */
function mithrilierList(list: t.Expression): t.Expression {
  if (isMember(list)) list.object = mithrilierList(list.object);
  if (isCall(list)) list.callee = mithrilierList(list.callee as t.Expression);
  const field = list.type === "Identifier" && /^\$(.+)/.exec(list.name)?.[1];
  if (!field || SPECIAL.has(field)) return list;
  return at(spanOf(list), b.member(at(spanOf(list), b.id("$root")), field));
}

/** In pug-mithrilier, `data-filter` is the name of one of the model's functions. */
function mithrilierFilter(attribute: Attribute): t.Expression | undefined {
  const path = textOf(attribute).trim().split(".");
  if (path[0] === "$root") path.shift();
  if (!path.every(isIdentifierName) || /^\$|^$/.test(path[0] ?? "")) return undefined;
  const name = (text: string): t.Expression => at(contentOf(attribute).span, b.id(text));
  const predicate = path.reduce((owner, key) => b.member(owner, key), name("$root"));
  return b.call(predicate, ...["$item", "$index", "$array"].map(name));
}

export function analyzeDataEach(
  attribute: Attribute,
  key: Attribute | undefined,
  filter: Attribute | undefined,
  children: readonly Node[],
  context: Context,
): Loop {
  const { mithrilier } = context.analysis.settings;
  const head = HEAD.exec(textOf(attribute));
  const written = parseString(attribute, context, head?.[0].length);
  const list = mithrilier ? mithrilierList(written) : written;
  const oldFilter = filter && mithrilier ? mithrilierFilter(filter) : undefined;
  return {
    type: "Loop",
    list,
    variables: declaring(variablesOf(attribute, head, context), context),
    children,
    directive: {
      path: dottedPath(calledPath(list) ?? list),
      key: key && parseString(key, context),
      filter: oldFilter ?? (filter && parseString(filter, context)),
    },
    span: attribute.span,
  };
}
