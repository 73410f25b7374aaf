// Inside `script`, `style`, `textarea` and `title`, what Pug prints is text, its tags included.
import { fail } from "../../diagnostics/diagnostic.js";
import type { Place } from "../../diagnostics/place.js";
import type { Output, PugNode, Tag } from "../parse/tree.js";
import { analyzeAttributes } from "./attributes.js";
import { expression, type Context } from "./context.js";
import { VOID } from "./elements.js";
import { decodeEntities } from "./entities.js";
import { ready, readyText, type Item } from "./items.js";

export function readRawText(nodes: readonly PugNode[], context: Context): Item[] {
  const decodes = context.mode === "rcdata";
  const text = (source: string, place: Place): Item =>
    readyText(decodes ? decodeEntities(source, "text") : source, place);

  const output = ({ value, escape, place }: Omit<Output, "type">): Item => {
    const format = escape === decodes ? "string" : escape ? "escaped" : "decoded";
    return ready({ type: "Value", value: expression(value, context), format, place });
  };

  const tag = (node: Tag): Item[] => {
    const { name, place } = node;
    const printName = (): Item =>
      typeof name === "string" ? text(name, place) : output({ value: name, escape: false, place });
    const start = [text("<", place), printName()];
    if (node.attributes.length + node.spreads.length > 0) {
      start.push(ready({ type: "AttributeText", ...analyzeAttributes(node, context) }));
    }
    if (node.selfClosing) return [...start, text("/>", place)];
    if (typeof name === "string" && VOID.has(name)) return [...start, text(">", place)];
    const end = [text("</", place), printName(), text(">", place)];
    return [...start, text(">", place), ...read(node.children), ...end];
  };

  const read = (siblings: readonly PugNode[]): Item[] =>
    siblings.flatMap((node): Item | Item[] => {
      switch (node.type) {
        case "Text":
          return text(node.text, node.place);
        case "Doctype":
          return text(node.html, node.place);
        case "Comment":
          return [text("<!--", node.place), ...read(node.children), text("-->", node.place)];
        case "Output":
          return output(node);
        case "Tag":
          return tag(node);
        case "Setup":
          return fail("misplaced-setup", node.place);
        default:
          return node;
      }
    });

  return read(nodes);
}
