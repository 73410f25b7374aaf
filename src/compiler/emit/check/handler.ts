// The value of `on…`: it must suit the event or the hook, which also types its parameters.
import type * as t from "@babel/types";
import { HOOKS } from "../../../html/names.js";
import { bindingOf } from "../../analyze/scope/index.js";
import type { Attribute } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { at } from "../../js/notes.js";
import { isString, outcomesOf } from "../../js/values.js";
import { contains, isFunction } from "../../js/walk.js";
import { hasType, satisfies } from "./build.js";
import { expression } from "./code.js";
import type { Context } from "./context.js";

/** The type that names a tag. One that is not known may be any element. */
export const tagType = (tag: string | undefined, svg = false): string =>
  tag === undefined ? "string" : JSON.stringify(svg ? `svg:${tag}` : tag);

/** `tag` is the result of `tagType`. */
export function handler(
  name: string,
  written: t.Expression,
  tag: string,
  context: Context,
): t.Expression {
  const { checking } = context;
  const isHook = HOOKS.has(name);
  const event = JSON.stringify(name.slice("on".length));
  const outcomes = outcomesOf(written);
  const argument = isHook ? checking.type("TagVnode", tag) : checking.type("EventOf", tag, event);
  for (const outcome of outcomes) checking.handlerArguments.set(outcome, argument);

  const value = expression(written, context);
  // A string that the template spells out is an inline handler.
  const held = outcomes.flatMap((one) => bindingOf(one, checking.scopes)?.values ?? []);
  if ([...outcomes, ...held.flatMap((one) => (one ? outcomesOf(one) : []))].some(isString))
    return value;
  if (isHook) return satisfies(value, checking.type("Hook", tag, JSON.stringify(name)));
  const needsTypes = (node: t.Node): boolean =>
    isFunction(node) && !(node.params[0] && hasType(node.params[0]));
  const kind = contains(written, needsTypes, (node) => !isFunction(node)) ? "Handler" : "Listener";
  return satisfies(value, checking.type(kind, tag, event));
}

/** Names the event among the DOM's, so that TypeScript suggests `click` for `onclik`. */
export function eventName(
  { name, nameSpan, span }: Attribute,
  { checking }: Context,
): t.Expression[] {
  const event = name.slice("on".length).toLowerCase();
  if (HOOKS.has(name) || !/^[a-z]+$/.test(event)) return [];
  const property = at(nameSpan ?? span, b.id(event));
  return [checking.treat("event", { ...b.member(checking.helper("events"), event), property })];
}
