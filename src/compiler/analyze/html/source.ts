// Markup that is drawn as one trusted string. Text and tags become the string's source, and each
// value a piece that the runtime escapes for the position that it lands in.
import { fail } from "../../../diagnostics/diagnostic.js";
import type { Span } from "../../../diagnostics/span.js";
import { VOID } from "../../../html/elements.js";
import * as b from "../../js/build.js";
import { outcomesOf, stringOf } from "../../js/values.js";
import type { PugNode, Tag } from "../../parse/tree.js";
import { analyzeAttributes } from "../attributes.js";
import { analyzeChildren } from "../children.js";
import { expression, type Context } from "../context.js";
import { ready, readyText, type Item } from "../items.js";
import type { Source } from "../tree.js";
import { activePartOf } from "./active.js";
import { sourceOf, splitOutput, type Operand } from "./printed.js";
import { modeUnder } from "./strings.js";

export function asString(nodes: readonly PugNode[], span: Span, context: Context): Source {
  const children = analyzeChildren(nodes, { ...context, mode: "source" });
  return { type: "Source", format: "html", children, span };
}

export function readSource(nodes: readonly PugNode[], context: Context): Item[] {
  const { analysis } = context;
  return nodes.flatMap((node, index): Item | Item[] => {
    const { span } = node;
    const active = activePartOf(node, analysis.strings.directives);
    if (active) fail("lost-in-html-string", active.span, { what: active.what });
    switch (node.type) {
      case "Text": {
        if (!analysis.strings.balance.endsInText(nodes, index)) return readyText(node.text, span);
        // A piece never leaves a tag open, so the value after this `<` stays text.
        const sign = ready({ type: "Value", value: b.string("<"), format: "trusted", span });
        return [readyText(node.text.slice(0, -1), span), sign];
      }
      case "Output":
        return readOutput(node, context);
      case "Tag":
        return readTag(node, context);
      default:
        return node;
    }
  });
}

function readOutput(node: Operand, context: Context): Item | Item[] {
  const { span, escape } = node;
  const source = sourceOf(node);
  if (source !== undefined) return readyText(source, span);
  const parts = splitOutput(node);
  if (parts) return readSource(parts, context);
  const own = expression(node.value);
  // Words that the template chooses between are its own, as in `<input#{on ? " checked" : ""}>`.
  const isOwn = outcomesOf(own).every((one) => /^[^']*$/.test(stringOf(one) ?? "'"));
  const value = node.isOperand ? b.template([own]) : own;
  return ready({
    type: "Value",
    value,
    format: !escape ? "trusted" : isOwn ? "escaped" : "data",
    span,
  });
}

function readTag(node: Tag, context: Context): Item[] {
  const { name, span, children } = node;
  const text = (source: string): Item => readyText(source, span);
  const printName = (): Item =>
    typeof name === "string"
      ? text(name)
      : ready({ type: "Value", value: expression(name), format: "tag", span });
  const start = [text("<"), printName()];
  if (node.attributes.length + node.spreads.length > 0) {
    const own = analyzeAttributes(node, context);
    start.push(ready({ type: "AttributeText", format: "source", unescaped: [], ...own }));
  }
  const isVoid = typeof name === "string" && VOID.has(name.toLowerCase());
  if (isVoid || (node.selfClosing && typeof name !== "string")) return [...start, text("/>")];
  const mode = modeUnder(node, "source");
  const content = analyzeChildren(children, { ...context, mode });
  const inner =
    mode === "raw"
      ? [ready({ type: "Source", format: "raw", children: content, span })]
      : content.map(ready);
  return [...start, text(">"), ...inner, text("</"), printName(), text(">")];
}
