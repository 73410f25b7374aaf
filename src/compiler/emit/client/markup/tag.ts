import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import { at } from "../../../js/notes.js";
import { camelCase } from "../../../js/words.js";
import { hasCode, isConstant, isEmpty } from "../../../lower/nodes.js";
import type { Component, Element, Node, Step } from "../../../lower/tree.js";
import { soleBindingOf } from "../../../optimize/parts.js";
import { lift } from "./memo.js";
import { isLiteral, printAttrs } from "./attrs.js";
import { printChildren } from "./children.js";
import { asOne, temporary, type Context } from "./context.js";

export function printElement(
  node: Element,
  context: Context,
  print: (children: Node[], context: Context) => t.Expression[] = printChildren,
): t.Expression {
  const { names } = context;
  const binding = context.builder && soleBindingOf(node);
  if (binding) return printField(node, binding, context);
  let attrs = isEmpty(node.attrs) ? undefined : printAttrs(node.attrs, context);
  if (attrs && node.hasCode && !context.builder && !isConstant(node.attrs)) {
    attrs = temporary(context, "const", `${camelCase(node.tag, "element")}Attrs`, attrs);
  }
  const children = print(node.children, context);
  const content = children.length > 0 ? [asOne(children)] : [];
  const args = node.drawnBy
    ? [names.call(node.drawnBy, attrs ?? b.object([]), asOne(children))]
    : [...(attrs ? [attrs] : []), ...content];
  return at(node.span, b.call(names.mithril(), b.string(node.selector), ...args));
}

/** A bound control in a builder, which gets the binding's place as one of its values. */
function printField(node: Element, step: Step & { type: "Apply" }, context: Context): t.Expression {
  const { names } = context;
  const attrs = printAttrs({ members: node.attrs.members, steps: [] }, context);
  const place = at(
    step.span,
    names.call("bound", names.helper(step.helper), ...(step.after ?? [])),
  );
  const field = lift(place, context, "field", true);
  const bound = b.call(b.member(field, "bind"), attrs);
  const element = at(node.span, b.call(names.mithril(), b.string(node.selector), bound));
  return b.call(b.member({ ...field }, "watch"), element);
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
  // A link's `href` starts with the prefix, so a builder that makes the link depends on it.
  if (context.builder) {
    lift(b.member(b.member(names.mithril(), "route"), "prefix"), context, "_prefix", true);
  }
  const printed = printChildren(node.children, context);
  const children = printed.length > 0 ? [asOne(printed)] : [];

  const typedTag = node.isLink && types ? types.link(tag) : tag;
  let result: t.CallExpression;
  if (call === "dynamic") {
    const rest = node.svg ? [asOne(printed), names.helper("svgName")] : children;
    result = names.call("dynamic", tag, attrs, ...rest);
  } else {
    const callee = call === "m" ? names.mithril() : names.helper(call);
    const typed = types?.componentCallee(callee, node, hasAttrs) ?? callee;
    // Alone, a child that is null would be taken for the attrs, and is no loss.
    result = b.call(typed, typedTag, ...(hasAttrs ? [attrs] : []), ...children);
  }
  types?.contextual.add(attrs);
  return at(span, node.isCompared ? names.call("nested", at(span, result)) : result);
}
