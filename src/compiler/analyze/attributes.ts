import * as b from "../js/build.js";
import { at } from "../js/notes.js";
import type * as pug from "../parse/tree.js";
import { expression, type Context } from "./context.js";
import type { Attribute, Attributed } from "./tree.js";

export function analyzeAttributes(node: pug.Attributed, context: Context): Attributed {
  const { facts } = context.analysis;
  const attributes = node.attributes.map(({ name, nameSpan, value, escape, span }): Attribute => {
    facts.hasKeys ||= name === "key";
    if (!value) {
      return { name, nameSpan, value: at(span, b.boolean(true)), escape, span, isBare: true };
    }
    const isQuoted = value.node.type === "StringLiteral" && /^["']/.test(value.text);
    const quoted = isQuoted ? value : undefined;
    return { name, nameSpan, value: expression(value), escape, span, quoted };
  });
  const spreads = node.spreads.map(expression);
  // A mixin's `attributes` can hold a key only if some call writes one.
  facts.hasKeys ||= spreads.some(
    (spread) => !context.inMixin || spread.type !== "Identifier" || spread.name !== "attributes",
  );
  return { attributes, spreads, span: node.span };
}
