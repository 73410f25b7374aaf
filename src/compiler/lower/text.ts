import type * as t from "@babel/types";
import type { AttributeText, Node, Source, Value } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { at, withRole } from "../js/marks.js";
import { isString, stringOf } from "../js/values.js";
import { childList, lowerChildren } from "./children.js";
import { helper, mithril, under, type Context } from "./context.js";
import { rawAttributes } from "./raw-attributes.js";

const asString = (value: t.Expression, context: Context): t.Expression =>
  isString(value) ? value : helper(context, "string", value);

const trust = (html: t.Expression, context: Context): t.Expression =>
  withRole({ kind: "html" }, b.call(b.member(mithril(context), "trust"), html));

export function lowerValue({ value, format, span }: Value, context: Context): t.Expression {
  switch (format) {
    case "text":
      // `$children` follows Mithril's rules even where it holds no vnode.
      if (value.type === "Identifier" && value.name === "$children") {
        return helper(context, "place", value);
      }
      return isString(value) ? value : at(span, helper(context, "text", value));
    case "html":
      return at(span, trust(asString(value, context), context));
    case "rows":
      return at(span, withRole({ kind: "html" }, helper(context, "trustRows", value)));
    case "data":
    case "trusted":
    case "tag":
      return at(span, helper(context, `${format}Piece`, value));
    case "string":
      return asString(value, context);
    case "escaped":
      return at(span, helper(context, "escape", asString(value, context)));
    case "decoded":
      return at(span, helper(context, "decode", asString(value, context)));
  }
}

export function lowerAttributeText(node: AttributeText, context: Context): t.Expression {
  const { format, unescaped } = node;
  const attrs = rawAttributes(node, context, "element");
  if (format === "source") return helper(context, "attributePiece", attrs);
  const text = helper(context, "attributeText", attrs, ...unescaped.map((name) => b.string(name)));
  return format === "decoded" ? helper(context, "decode", text) : text;
}

/** The children of a raw-text element as one string. */
export function lowerAsString(nodes: readonly Node[], context: Context): t.Expression {
  const parts = lowerChildren(nodes, under(context, true));
  if (!nodes.every(({ type }) => type === "Text" || type === "Value" || type === "AttributeText")) {
    return helper(context, "joined", childList(parts));
  }
  return parts.length === 1 ? parts[0]! : b.template(parts.map((part) => stringOf(part) ?? part));
}

export function lowerSource({ format, children, span }: Source, context: Context): t.Expression {
  if (format === "raw") return helper(context, "trustedPiece", lowerAsString(children, context));
  const pieces = childList(lowerChildren(children, under(context, true)));
  return at(span, withRole({ kind: "html" }, helper(context, "htmlString", pieces)));
}
