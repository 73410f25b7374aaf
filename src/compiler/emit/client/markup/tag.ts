import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import { at } from "../../../js/notes.js";
import { camelCase } from "../../../js/words.js";
import { hasCode, isConstant, isEmpty } from "../../../lower/nodes.js";
import type { Component, Element } from "../../../lower/tree.js";
import { isLiteral, printAttrs } from "./attrs.js";
import { printChildren } from "./children.js";
import { asOne, temporary, type Context } from "./context.js";

/** `keep` may wrap each of several children, given its position. */
export function printElement(
  node: Element,
  context: Context,
  keep?: (child: t.Expression, index: number) => t.Expression,
): t.Expression {
  const { names } = context;
  let attrs = isEmpty(node.attrs) ? undefined : printAttrs(node.attrs, context);
  if (attrs && node.hasCode && !context.builder && !isConstant(node.attrs)) {
    attrs = temporary(context, "const", `${camelCase(node.tag, "element")}Attrs`, attrs);
  }
  const children = printChildren(node.children, context);
  const content = children.length > 0 ? [asOne(keep ? children.map(keep) : children)] : [];
  const args = node.drawnBy
    ? [names.call(node.drawnBy, attrs ?? b.object([]), asOne(children))]
    : [...(attrs ? [attrs] : []), ...content];
  return at(node.span, b.call(names.mithril(), b.string(node.selector), ...args));
}

export function printComponent(node: Component, context: Context): t.Expression {
  const { names, types } = context;
  const { call, span } = node;
  const tag =
    node.hasCode && call === "dynamic" ? temporary(context, "const", "tag", node.tag) : node.tag;
  const hasAttrs = !isEmpty(node.attrs);
  const isSettled = hasAttrs && node.children.some(hasCode);
  const own = types?.attrsOf(node) ?? node.attrs;
  // TypeScript types an object by the call that it stands in. One that stands elsewhere needs telling.
  const check = types && (isSettled || !isLiteral(own)) ? types.someAttrsOf(node) : undefined;
  let attrs = at(span, printAttrs(own, context, check));
  if (isSettled) attrs = temporary(context, "const", "attrs", attrs);
  const printed = printChildren(node.children, context);
  const children = printed.length > 0 ? [asOne(printed)] : [];

  const typedTag = node.isLink && types ? types.link(tag) : tag;
  let result: t.CallExpression;
  if (call === "dynamic") {
    const rest = node.svg ? [asOne(printed), names.helper("svgName")] : children;
    result = names.call("dynamic", tag, attrs, ...rest);
  } else {
    const callee = call === "component" ? names.helper("component") : names.mithril();
    const typed = types?.componentCallee(callee, node, hasAttrs) ?? callee;
    // Alone, a child that is null would be taken for the attrs, and is no loss.
    result = b.call(typed, typedTag, ...(hasAttrs ? [attrs] : []), ...children);
  }
  types?.contextual.add(attrs);
  return at(span, result);
}
