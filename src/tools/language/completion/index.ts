// Decides what kind of thing is being typed, and asks the part that knows it.
import { CompletionItemKind as Kind, type CompletionItem } from "vscode-languageserver";
import type { Attribute, FileNode } from "../../../compiler/parse/tree.js";
import { fileWith } from "../files.js";
import { editOf, touches, type Cursor } from "../positions.js";
import { completeStyle, styleAround } from "../styles.js";
import { attributeAt, isOnName, nodesAt, type NodeOf } from "../syntax.js";
import { completeCode } from "./code.js";
import * as links from "./links.js";
import * as markup from "./markup.js";
import { PROBE, withProbe } from "./probe.js";

export { detailsOf } from "./code.js";

export const TRIGGER_CHARACTERS = [".", "(", '"', "'", "/", "+", ":", "$"];

/** Has each item replace the text from `start` to the cursor. */
const from = (start: number, { file, offset }: Cursor, items: CompletionItem[]): CompletionItem[] =>
  items.map((item) => ({ ...item, textEdit: editOf({ file, start, end: offset }, item.label) }));

/** After `Field(data-bind:`, the attrs are those that `Field(` would offer. */
function boundAttrs({ project, file, offset }: Cursor, { nameSpan }: Attribute): CompletionItem[] {
  const { start, end } = nameSpan;
  const rest = file.text.slice(Math.max(end - PROBE.length, offset));
  const bare = fileWith(file.path, file.text.slice(0, start) + rest);
  const attrs = markup.attrs({ project, file: bare, offset: start });
  return [
    ...attrs.map(({ label, kind }) => ({ label, kind })),
    { label: "this", kind: Kind.Keyword },
  ];
}

function attributeName(
  cursor: Cursor,
  node: NodeOf<"Tag" | "Call">,
  attribute: Attribute,
): CompletionItem[] {
  const { start } = attribute.nameSpan;
  const typed = cursor.file.text.slice(start, cursor.offset);
  const after = (sign: string, items: CompletionItem[]): CompletionItem[] =>
    from(start + typed.lastIndexOf(sign) + 1, cursor, items);
  if (/^data-bind(:.*)?\./.test(typed)) return after(".", markup.modifiers());
  if (typed.startsWith("data-bind:")) {
    return after(
      ":",
      markup.isComponent(node) ? boundAttrs(cursor, attribute) : markup.boundProperties(node),
    );
  }
  if (typed.startsWith("data-event-")) return after("-", markup.events(node));
  return from(start, cursor, markup.attributes(cursor, node));
}

function inTag(
  cursor: Cursor,
  node: NodeOf<"Tag" | "Call">,
  parents: FileNode[],
): CompletionItem[] | undefined {
  const { offset } = cursor;
  if (typeof node.name === "string" && isOnName(node, offset)) {
    const isInSvg = parents.some((one) => one.type === "Tag" && one.name === "svg");
    return from(
      node.nameSpan.start,
      cursor,
      node.type === "Call" ? links.mixins(cursor) : markup.tags(cursor, isInSvg),
    );
  }
  const attribute = attributeAt(node, offset);
  if (attribute && isOnName(attribute, offset)) return attributeName(cursor, node, attribute);
  if (attribute?.value?.node.type !== "StringLiteral") return undefined;
  const inQuotes = attribute.value.span.start + 1;
  if (node.name === "template" && attribute.name === "slot")
    return from(inQuotes, cursor, markup.attrs(cursor));
  const values = markup.values(node, attribute.name);
  return values.length > 0 ? from(inQuotes, cursor, values) : undefined;
}

/** The names that the compiler supplies, which TypeScript sees under other names or only once used. */
function suppliedNames(items: CompletionItem[], around: FileNode[]): CompletionItem[] {
  const root = items.find(({ label, kind }) => label === "$root" && kind === Kind.Variable);
  if (!root?.textEdit) return [];
  const { textEdit, sortText } = root;
  const isInLoop = around.some(
    (one) => one.type === "Tag" && one.attributes.some(({ name }) => name === "data-each"),
  );
  const names = ["m", ...(isInLoop ? ["$item", "$index", "$array", "$parent"] : [])];
  return names.map((label) => ({
    label,
    kind: Kind.Variable,
    sortText,
    textEdit: { ...textEdit, newText: label },
  }));
}

function itemsAt(cursor: Cursor): CompletionItem[] {
  const { file, offset } = cursor;
  const around = nodesAt(withProbe(cursor), offset + 1);
  const [node, ...parents] = around;
  const style = styleAround(around);
  if (style) return completeStyle(cursor, style, style.span.end - PROBE.length);
  if (!node || node.type === "Text" || node.type === "Filter") return [];
  if (node.type === "NamedBlock") return from(node.nameSpan.start, cursor, links.blocks(cursor));
  if ("path" in node && touches(node.path.span, offset)) {
    const { start } = node.path.span;
    const folder = file.text.slice(start, offset).replace(/[^/]*$/, "");
    return from(
      start + folder.length,
      cursor,
      links.paths(cursor, folder, node.type === "Extends"),
    );
  }
  const own =
    node.type === "Tag" || node.type === "Call" ? inTag(cursor, node, parents) : undefined;
  if (own) return own;
  const code = completeCode(cursor);
  return [...suppliedNames(code, around), ...code];
}

/** Of two items that do the same, the later stays. */
export function complete(cursor: Cursor): CompletionItem[] {
  const identify = ({ label, labelDetails }: CompletionItem): string =>
    `${label} ${labelDetails?.description}`;
  return [...new Map(itemsAt(cursor).map((item) => [identify(item), item])).values()];
}
