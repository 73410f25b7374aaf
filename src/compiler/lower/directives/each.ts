import type * as t from "@babel/types";
import type { Attribute } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { adopt } from "../../js/copy.js";
import { at, marks } from "../../js/marks.js";
import { isCall, isMember } from "../../js/walk.js";
import { isIdentifierName, words } from "../../js/words.js";
import { parseParameters } from "../../parse/javascript.js";
import type { Parameter } from "../../parse/tree.js";
import type { Context } from "../context.js";
import type { Parts } from "../parts.js";
import { attributeOf, dropAttribute, setContent, type Directive } from "./directive.js";
import { calledPath, spelling } from "./paths.js";
import { read } from "./reading.js";
import { contentOf, parse, textOf } from "./source.js";

/** `todo in`, `(todo, i) in` or `{ id, text } of`. */
const HEAD =
  /^\s*(?:\(([^()]*)\)\s*|([\p{ID_Continue}$][\p{ID_Continue}$\s,]*?\s|[[{][^()"'`]*[\]}]\s*))(?:in|of)(?![\w$])/du;

const COPIERS = words(`
  concat entries filter flat flatMap from keys map slice split toReversed toSorted toSpliced values`);

/** Whether a list is surely made anew each time, so that a write to it would be lost. */
export const isTemporary = (list: t.Expression): boolean =>
  list.type === "ArrayExpression" ||
  (isCall(list) &&
    isMember(list.callee) &&
    list.callee.property.type === "Identifier" &&
    COPIERS.has(list.callee.property.name) &&
    // With no arguments, `log.entries()` may as well read a stream.
    (list.arguments.length > 0 || /^(slice|to)/.test(list.callee.property.name)));

function variablesOf(attribute: Attribute, head: RegExpExecArray): Parameter[] {
  const [start, end] = (head.indices![1] ?? head.indices![2])!;
  const rest = contentOf(attribute, start);
  const source = { ...rest, text: rest.text.slice(0, end - start) };
  return parseParameters(source).node.map((variable) => adopt(variable, source));
}

function companion(name: string, parts: Parts): Attribute | undefined {
  const found = attributeOf(parts, name);
  if (found?.quoted) dropAttribute(parts, name);
  return found?.quoted && found;
}

/** In pug-mithrilier, `$list` is a list of the model's. */
function mithrilierList(list: t.Expression): t.Expression {
  const { span } = marks(list);
  if (isMember(list)) list.object = mithrilierList(list.object);
  else if (isCall(list)) list.callee = mithrilierList(list.callee as t.Expression);
  else if (
    list.type === "Identifier" &&
    /^\$./.test(list.name) &&
    !SPECIAL.has(list.name.slice(1))
  ) {
    return at(span, b.member(at(span, b.id("$root")), list.name.slice(1)));
  }
  return list;
}

const SPECIAL = words("root attrs children vnode item index array parent opts context ctrl errors");

/** There, too, `data-filter` is the name of one of the model's functions. */
function filterOf(attribute: Attribute, context: Context): t.Expression {
  const path = textOf(attribute).trim().split(".");
  if (path[0] === "$root") path.shift();
  if (
    !context.settings.mithrilier ||
    !path.every(isIdentifierName) ||
    /^\$|^$/.test(path[0] ?? "")
  ) {
    return read(parse(attribute), context);
  }
  const name = (text: string): t.Expression => at(contentOf(attribute).span, b.id(text));
  const predicate = path.reduce((owner, key) => b.member(owner, key), name("$root"));
  return b.call(predicate, ...["$item", "$index", "$array"].map(name));
}

export const each: Directive = {
  name: "data-each",
  lower(attribute, parts, context) {
    const head = HEAD.exec(textOf(attribute));
    const variables = head ? variablesOf(attribute, head) : [];
    const written = parse(attribute, head?.[0].length);
    const list = context.settings.mithrilier ? mithrilierList(written) : written;
    const [key, filter] = [companion("data-key", parts), companion("data-filter", parts)];
    const directive = {
      temporaryList: isTemporary(list),
      path: spelling(calledPath(list) ?? list),
      key: key && read(parse(key), context),
      filter: filter && filterOf(filter, context),
    };
    const { span } = attribute;
    const { children } = parts;
    const loop = { list: read(list, context), variables, children, directive, span };
    setContent(parts, [{ type: "Each", ...loop }], attribute);
  },
};
