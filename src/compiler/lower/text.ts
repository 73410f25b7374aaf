import type * as t from "@babel/types";
import type { Span } from "../../diagnostics/span.js";
import type * as view from "../analyze/tree.js";
import * as b from "../js/build.js";
import { at } from "../js/notes.js";
import { isString } from "../js/values.js";
import { lowerChildren } from "./children.js";
import type { Context } from "./context.js";
import { lowerCode } from "./javascript.js";
import { apply, list, value, wrapper } from "./nodes.js";
import { lowerValues } from "./parts.js";
import { rawAttributes } from "./raw-attributes.js";
import type { Node } from "./tree.js";

export const placed = (
  helper: "text" | "place",
  code: t.Expression,
  { names }: Context,
  span?: Span,
): Node => ({ ...value(at(span, names.call(helper, code))), placed: { helper, value: code } });

export function lowerValue({ value: written, format, span }: view.Value, context: Context): Node {
  const { names, scopes } = context;
  const referent = scopes.references.get(written)?.referent;
  const code = lowerCode(written, context);
  const asString = (): t.Expression => (isString(code) ? code : names.call("string", code));
  switch (format) {
    case "text":
      // `$children` follows Mithril's rules even where it holds no vnode.
      if (referent?.kind === "instance" && referent.name === "$children") {
        return placed("place", code, context);
      }
      return isString(code) ? value(code) : placed("text", code, context, span);
    case "html":
      return wrapper("trust", [value(asString())], span);
    case "rows":
      return wrapper("trustRows", [value(code)], span);
    case "data":
    case "trusted":
    case "tag":
      return value(at(span, names.call(`${format}Piece`, code)));
    case "string":
      return value(asString());
    case "escaped":
      return value(at(span, names.call("escape", asString())));
    case "decoded":
      return value(at(span, names.call("decode", asString())));
  }
}

export function lowerAttributeText(node: view.AttributeText, context: Context): Node {
  const attrs = rawAttributes(lowerValues(node, "element", context), "element", context);
  if (node.format === "source") attrs.steps.push(apply("attributePiece"));
  else attrs.steps.push(apply("attributeText", ...node.unescaped.map((name) => b.string(name))));
  if (node.format === "decoded") attrs.steps.push(apply("decode"));
  return { type: "AttributeText", attrs };
}

/** The children of a raw-text element as one string. */
export function lowerAsString(nodes: readonly view.Node[], context: Context): Node {
  const parts = lowerChildren(nodes, context);
  if (!nodes.every(({ type }) => type === "Text" || type === "Value" || type === "AttributeText")) {
    return wrapper("joined", [list(parts)]);
  }
  const [only, other] = parts;
  return only && !other ? only : wrapper("concatenate", parts);
}

export function lowerSource({ format, children, span }: view.Source, context: Context): Node {
  if (format === "raw") return wrapper("trustedPiece", [lowerAsString(children, context)]);
  const scope = context.template.styles?.scope;
  // The string may hold any element.
  if (scope) context.scoped.push({});
  return { ...wrapper("htmlString", [list(lowerChildren(children, context))], span), scope };
}
