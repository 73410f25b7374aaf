import { words } from "../html/words.js";
import { dropsFirstNewline, isPlainText, isRawText, isVoid } from "./elements.js";
import { isElement, type ElementNode, type Node, type Page } from "./nodes.js";

// A parser reads a bare carriage return as a line feed.
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};
const entity = (character: string): string => ENTITIES[character]!;
const escapeText = (text: string): string => text.replace(/[&<>\r]/g, entity);
const escapeValue = (text: string): string => text.replace(/[&<>"\r]/g, entity);

/** Below these, some parser may not take a `script` or `style` for one, and read its text as tags. */
const UNSURE = words("noscript select frameset");

/** Raw text has no entities, so it is guarded with the escapes of its own language. */
function rawText(tag: string, text: string, isUnsure: boolean): string {
  const [opener, slash] =
    tag === "script"
      ? ["\\u003C", "<\\/"]
      : tag === "style"
        ? ["\\3C ", "<\\/"]
        : ["&lt;", "&lt;/"];
  if (isUnsure) return text.replace(/<(?=[a-z/!?])/gi, opener);
  const closed = text.replace(new RegExp(`</(?=${tag})`, "gi"), slash);
  // After `<!--`, a `<script>` makes the parser skip the real end tag.
  const hidesEnd = tag === "script" && text.includes("<!--");
  return hidesEnd ? closed.replace(/<(?=script[\s/>])/gi, opener) : closed;
}

function contentOf(element: ElementNode, isUnsure: boolean): string {
  const { tag, namespace, children } = element;
  if (isRawText(element) || isPlainText(element)) {
    const parts = children.map((node) => (typeof node === "string" ? node : print(node, false)));
    const text = parts.join("");
    return isRawText(element) ? rawText(tag, text, isUnsure) : escapeText(text);
  }
  const below = isUnsure || namespace !== "html" || UNSURE.has(tag);
  let html = "";
  for (const child of children) html += print(child, below);
  return html;
}

function print(node: Node, isUnsure: boolean): string {
  if (typeof node === "string") return escapeText(node);
  if (!isElement(node)) return `<!--${isUnsure ? escapeText(node.comment) : node.comment}-->`;
  let open = `<${node.tag}`;
  for (const [name, value] of node.attrs) {
    open += value === true ? ` ${name}` : ` ${name}="${escapeValue(value)}"`;
  }
  if (isVoid(node)) return `${open}>`;
  const content = contentOf(node, isUnsure);
  const spare = dropsFirstNewline(node) && content.startsWith("\n") ? "\n" : "";
  return `${open}>${spare}${content}</${node.tag}>`;
}

export function toHtml({ doctype, nodes }: Page): string {
  return doctype + nodes.map((node) => print(node, false)).join("");
}
