import type * as t from "@babel/types";
import { isEventName } from "../../../html/names.js";
import type { Directive } from "../../analyze/directives/tree.js";
import type { Attribute, Attributed, Element } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { constantOf, entriesOf } from "../../js/values.js";
import { expression } from "./code.js";
import type { Context } from "./context.js";
import { checkField, chooserOf, optionValue, toggleValues } from "./controls.js";
import { eventName, handler, tagType } from "./handler.js";
import { markup, statementAt, use } from "./markup.js";
import { warnOfSpelling } from "./spelling.js";

/** These take lists and objects. Any other attribute shows its value, so a function is a mistake. */
const TAKES_ANY = /^(class|style|key|(true-|false-)?value)$/i;

/** These have a warning that says what to write, and calling the function would not help. */
const FOREIGN_EVENT = /^(@|(v-)?on:)/;

function attributeValue(
  attribute: Attribute,
  node: Element | undefined,
  context: Context,
): t.Expression[] {
  const { name, value, span } = attribute;
  if (isEventName(name)) {
    // A custom element has events of its own, and a mixin may mean anything by a name.
    const spelling = node && !node.custom ? eventName(attribute, context) : [];
    return [...spelling, handler(name, value, tagType(node?.tag, node?.svg), context)];
  }
  if (constantOf(value)) return [];
  const checked = expression(value, context);
  const isShown = node && !node.custom && !TAKES_ANY.test(name) && !FOREIGN_EVENT.test(name);
  return [isShown ? at(span, context.checking.call("attr", checked)) : checked];
}

/** The attributes of an element, or without one, of a mixin's call or a tag that is text. */
export function plainAttributes(
  owner: Attributed,
  context: Context,
  node?: Element,
): t.Statement[] {
  const values = owner.attributes.flatMap((attribute) => attributeValue(attribute, node, context));
  const spreads = owner.spreads.map((spread) => expression(spread, context));
  return use(owner.span, [...values, ...spreads], context);
}

/** The expressions of a directive that is no binding. `tag` is the result of `tagType`. */
export function directiveValues(
  { kind, value }: Directive,
  tag: string,
  context: Context,
): t.Expression[] {
  const entries = kind === "attr" || kind === "attr-enable" ? entriesOf(value) : undefined;
  if (!entries) return [expression(value, context, kind === "prop" ? "hand" : "read")];
  return entries.map(([name, one]) =>
    isEventName(name) ? handler(name, one, tag, context) : expression(one, context, "read"),
  );
}

export function element(node: Element, context: Context): t.Statement[] {
  const { checking } = context;
  warnOfSpelling(node, checking.report);
  const result = plainAttributes(node, context, node);
  let { choose } = context;
  if (node.tag === "select") choose = undefined;
  for (const directive of node.directives) {
    const { span } = directive;
    if (directive.kind !== "bind") {
      result.push(
        ...use(span, directiveValues(directive, tagType(node.tag, node.svg), context), context),
      );
      continue;
    }
    result.push(...checkField(directive, node, context));
    const chooser = chooserOf(directive, context);
    if (!chooser) continue;
    const name = checking.id(`$choose${++checking.choosers}`);
    result.push(b.declare("const", name, chooser));
    if (directive.control !== "toggle") choose = name;
    else {
      for (const value of toggleValues(directive, node, context))
        result.push(statementAt(spanOf(value) ?? span, b.call(name, value)));
    }
  }
  const isChoice = node.tag === "option" || (node.tag === "input" && choose !== context.choose);
  const value = choose && isChoice ? optionValue(node, context) : undefined;
  if (choose && value) result.push(statementAt(spanOf(value) ?? node.span, b.call(choose, value)));
  return [...result, ...markup(node.children, { ...context, choose })];
}
