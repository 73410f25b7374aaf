// Literal HTML and entities become elements and text here, around the Pug nodes between them.
import { createRequire } from "node:module";
import type * as t from "@babel/types";
import type * as Parse5 from "parse5";
import { OPTIONAL_END, VOID } from "../../../html/elements.js";
import { fail } from "../../../diagnostics/diagnostic.js";
import { spanIn, type Span } from "../../../diagnostics/span.js";
import { isEventName } from "../../../html/names.js";
import * as b from "../../js/build.js";
import { failNesting, MAX_NESTING } from "../../parse/limits.js";
import type { Text } from "../../parse/tree.js";
import { expression, type Context } from "../context.js";
import { contentMode } from "../elements.js";
import { decodeEntities } from "./entities.js";
import { MARKER, skeletonOf, splitMarkers, type Skeleton } from "./skeleton.js";
import { readyText, type Item, type Sibling } from "../items.js";
import { readRawText } from "./raw-text.js";
import type { Attribute } from "../tree.js";

type Parsed = Parse5.DefaultTreeAdapterTypes.ChildNode;
type ParsedElement = Parse5.DefaultTreeAdapterTypes.Element;

/** The siblings do not parse to a tree in which each of them has its place. */
export class UnbalancedHtml extends Error {
  constructor(
    readonly code: "unclosed-html" | "stray-end-tag",
    readonly span: Span,
    readonly tag: string,
  ) {
    super(code);
  }
}

export function readLiteralHtml(nodes: readonly Sibling[], context: Context): readonly Item[] {
  const first = nodes.find((node) => node.type === "Text" && /<[a-z/!?]/i.test(node.text));
  if (!first) return decodeText(nodes);
  const skeleton = skeletonOf(nodes, first.span);
  // A parser would silently drop a tag that the source ends in, as in `x<y`.
  if (skeleton.cutTag) {
    const span = spanIn(skeleton, skeleton.text.lastIndexOf("<"));
    throw new UnbalancedHtml("unclosed-html", span, skeleton.cutTag);
  }
  const closed = new Set<number>();
  const items = convert(parse(skeleton.text, context), { skeleton, context, closed, depth: 0 });
  checkEndTags(skeleton, closed);
  return items;
}

function decodeText(nodes: readonly Sibling[]): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    if (node.type !== "Text") {
      items.push(node);
      continue;
    }
    let source = node.text;
    while (nodes[index + 1]?.type === "Text") source += (nodes[++index] as Text).text;
    items.push(readyText(decodeEntities(source, "text"), node.span));
  }
  return items;
}

function parse(html: string, context: Context): Parsed[] {
  const parse5 = createRequire(import.meta.url)("parse5") as typeof Parse5;
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: false };
  if (/<(html|head|body)[\s>]/i.test(html)) return parse5.parse(html, options).childNodes;
  const { NS } = parse5.html;
  // Only a template takes the loose parts of a table, but it ignores a leading `</br>` or `</p>`.
  const firstOfTable = /<(table|t[dhr]|t(?:head|body|foot)|c(?:aption|ol|olgroup))[\s/>]/i.exec(
    html,
  );
  const holder = firstOfTable && firstOfTable[1]?.toLowerCase() !== "table" ? "template" : "div";
  const [tag, namespace] = context.mode === "svg" ? ["svg", NS.SVG] : [holder, NS.HTML];
  const parent = parse5.defaultTreeAdapter.createElement(tag, namespace, []);
  return parse5.parseFragment(parent, html, options).childNodes;
}

const COMMENT_OR_TAG = /<!--[^]*?(?:-->|$)|<\/?[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?/gi;

interface Conversion {
  readonly skeleton: Skeleton;
  readonly context: Context;
  /** The offsets of the end tags that closed an element, and of text that only looks like one. */
  readonly closed: Set<number>;
  /** How many literal elements are open. */
  readonly depth: number;
}

function convert(nodes: readonly Parsed[], conversion: Conversion): Item[] {
  const { skeleton, context } = conversion;
  return nodes.flatMap((node): readonly Item[] => {
    const span = spanIn(skeleton, node.sourceCodeLocation?.startOffset ?? 0);
    if ("tagName" in node) return convertElement(node, span, conversion);
    if ("value" in node) {
      const parts = splitMarkers(node.value, skeleton);
      return parts.map((part) => (typeof part === "string" ? readyText(part, span) : part));
    }
    if (!("data" in node)) {
      context.analysis.doctype ??= `<!DOCTYPE ${node.name}>`;
      return [];
    }
    // A real comment is dropped with what it shows, but its `-` lines still run.
    const holes = splitMarkers(node.data, skeleton).filter((part) => typeof part !== "string");
    const isMarker = holes.length === 1 && node.data.replace(MARKER, "") === "";
    return isMarker ? holes : holes.filter((hole) => hole.type === "Code" && !hole.children);
  });
}

function convertElement(node: ParsedElement, span: Span, conversion: Conversion): Item[] {
  const { skeleton, context, closed } = conversion;
  const { tagName: tag, sourceCodeLocation: location } = node;
  const inner = "content" in node ? (node.content as ParsedElement).childNodes : node.childNodes;
  // The parser supplies elements that nobody wrote. Of those, only a table's parts are kept.
  if (!location && /^(html|head|body)$/.test(tag)) return convert(inner, conversion);
  const depth = conversion.depth + 1;
  if (depth > MAX_NESTING) failNesting(span);
  const isForeign = !node.namespaceURI.endsWith("xhtml");
  if (location?.endTag) {
    closed.add(location.endTag.startOffset);
  } else if (location && !OPTIONAL_END.has(tag) && (isForeign || !VOID.has(tag))) {
    const selfClosing = skeleton.text[location.startTag!.endOffset - 2] === "/";
    if (!selfClosing || inner.length > 0) throw new UnbalancedHtml("unclosed-html", span, tag);
  }
  const mode = contentMode(tag, isForeign);
  let children: readonly Item[];
  if ((mode === "raw" || mode === "rcdata") && location?.endTag) {
    const [from, to] = [location.startTag!.endOffset, location.endTag.startOffset];
    const source = skeleton.text.slice(from, to);
    for (const match of source.matchAll(/<\//g)) closed.add(from + match.index);
    const parts = splitMarkers(source, skeleton).map((part): Sibling =>
      typeof part === "string" ? { type: "Text", text: part, span } : part,
    );
    children = readRawText(parts, { ...context, mode });
  } else {
    children = convert(inner, { ...conversion, depth });
  }
  // The parser has dropped a first newline, and the element's own analysis would drop another.
  const first = inner[0];
  if (/^(pre|listing)$/.test(tag) && first && "value" in first && first.value.startsWith("\n")) {
    children = [readyText("\n", span), ...children];
  }
  const attributes = node.attrs.map((attribute) => convertAttribute(attribute, span, conversion));
  return [{ type: "Literal", tag, attributes, children, span }];
}

function convertAttribute(
  { name, prefix, value }: Parse5.Token.Attribute,
  span: Span,
  { skeleton }: Conversion,
): Attribute {
  const pieces = splitMarkers(value, skeleton);
  const holes = pieces.filter((piece) => typeof piece !== "string");
  // Values from `!{}` are HTML source, so the attribute is handed on as source, to be decoded.
  const isSource =
    !isEventName(name) &&
    holes.length > 0 &&
    holes.every((hole) => hole.type === "Output" && !hole.escape);
  const parts = pieces.map((part): string | t.Expression => {
    if (typeof part === "string") return isSource ? part.replaceAll("&", "&amp;") : part;
    if (part.type !== "Output") {
      return fail("pug-inside-literal-tag", part.span, { what: "this line" });
    }
    return b.logical(expression(part.value), "??", b.string(""));
  });
  const fullName = prefix ? `${prefix}:${name}` : name;
  return { name: fullName, value: b.template(parts), escape: !isSource, span };
}

function checkEndTags(skeleton: Skeleton, closed: ReadonlySet<number>): void {
  for (const { 0: source, index } of skeleton.text.matchAll(COMMENT_OR_TAG)) {
    const tag = /^<\/([^\s/>]+)/.exec(source)?.[1]?.toLowerCase();
    if (!tag || closed.has(index) || VOID.has(tag) || OPTIONAL_END.has(tag)) continue;
    throw new UnbalancedHtml("stray-end-tag", spanIn(skeleton, index), tag);
  }
}
