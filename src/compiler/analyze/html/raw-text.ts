// Inside `script`, `style`, `textarea` and `title`, what Pug prints is text, its tags included.
import { VOID } from "../../../html/elements.js";
import { fail } from "../../../diagnostics/diagnostic.js";
import type { Span } from "../../../diagnostics/span.js";
import { constantOf } from "../../js/values.js";
import type { Output, Tag } from "../../parse/tree.js";
import { analyzeAttributes } from "../attributes.js";
import { expression, type Context } from "../context.js";
import type { AttributeText } from "../tree.js";
import { decodeEntities } from "./entities.js";
import { ready, readyText, type Item, type Sibling } from "../items.js";

function attributeText(node: Tag, context: Context): AttributeText {
  const own = analyzeAttributes(node, context);
  // Classes are joined into one value, which stays escaped if data is part of it.
  const isEscaped = (name: string): boolean =>
    own.attributes.some((one) => one.name === name && one.escape && !constantOf(one.value));
  const unescaped = own.attributes
    .filter(({ name, escape }) => !escape && !isEscaped(name))
    .map(({ name }) => name);
  const attributes = own.attributes.map((one) =>
    unescaped.includes(one.name) ? { ...one, escape: true } : one,
  );
  const format = context.mode === "rcdata" ? "decoded" : "string";
  return { type: "AttributeText", ...own, attributes, format, unescaped };
}

export function readRawText(nodes: readonly Sibling[], context: Context): Item[] {
  const decodes = context.mode === "rcdata";
  const text = (source: string, span: Span): Item =>
    readyText(decodes ? decodeEntities(source, "text") : source, span);

  const output = ({ value, escape, span }: Omit<Output, "type">): Item => {
    const format = escape === decodes ? "string" : escape ? "escaped" : "decoded";
    return ready({ type: "Value", value: expression(value), format, span });
  };

  const tag = (node: Tag): Item[] => {
    const { name, span } = node;
    const printName = (): Item =>
      typeof name === "string" ? text(name, span) : output({ value: name, escape: false, span });
    const start = [text("<", span), printName()];
    if (node.attributes.length + node.spreads.length > 0) {
      start.push(ready(attributeText(node, context)));
    }
    if (node.selfClosing) return [...start, text("/>", span)];
    if (typeof name === "string" && VOID.has(name)) return [...start, text(">", span)];
    const end = [text("</", span), printName(), text(">", span)];
    return [...start, text(">", span), ...read(node.children), ...end];
  };

  const read = (siblings: readonly Sibling[]): Item[] =>
    siblings.flatMap((node): Item | Item[] => {
      switch (node.type) {
        case "Text":
          return text(node.text, node.span);
        case "Doctype":
          return text(node.html, node.span);
        case "Comment":
          return [text("<!--", node.span), ...read(node.children), text("-->", node.span)];
        case "Output":
          return output(node);
        case "Tag":
          return tag(node);
        case "Setup":
          return fail("misplaced-setup", node.span);
        default:
          return node;
      }
    });

  return read(nodes);
}
