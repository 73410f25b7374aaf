import * as b from "../js/build.js";
import { adopt } from "../js/copy.js";
import { at } from "../js/marks.js";
import type * as pug from "../parse/tree.js";
import { expression, type Context } from "./context.js";
import type { Attribute, Attributed } from "./tree.js";

export function analyzeAttributes(node: pug.Attributed, context: Context): Attributed {
  const attributes = node.attributes.map(({ name, value, escape, span }): Attribute => {
    if (name === "key") context.analysis.facts.hasKeys = true;
    if (!value) return { name, value: at(span, b.boolean(true)), escape, span };
    const isQuoted = value.node.type === "StringLiteral" && /^["']/.test(value.text);
    const quoted = isQuoted ? value : undefined;
    // A directive's string is parsed later, but its mixin has to take what it names.
    const words =
      quoted && name.startsWith("data-") && quoted.text.match(/\b(attributes|block)\b/g);
    for (const word of words || []) context.mentions?.add(word);
    return { name, value: expression(value, context), escape, span, quoted };
  });
  const spreads = node.spreads.map((js) => {
    if (js.node.type !== "Identifier" || js.node.name !== "attributes" || !context.mentions) {
      context.analysis.facts.hasKeys = true;
      return expression(js, context);
    }
    // Handing `attributes` on is not looking inside it.
    context.mentions.add("attributes");
    return adopt(js.node, js);
  });
  return { attributes, spreads, span: node.span };
}
