import { fail } from "../../diagnostics/diagnostic.js";
import { stringOf } from "../js/values.js";
import type { PugNode } from "../parse/tree.js";
import { blocksOf } from "./blocks.js";
import { analyzeCode } from "./code.js";
import { canBalance } from "./html/conditional-html.js";
import { expression, type Context } from "./context.js";
import { analyzeCase, analyzeEach, analyzeIf, analyzeWhile } from "./control.js";
import type { Item } from "./items.js";
import { readLiteralHtml, trustWhole, UnbalancedHtml } from "./html/literal-html.js";
import { script, toStatements } from "./markup.js";
import { analyzeCall } from "./mixins.js";
import { readRawText } from "./html/raw-text.js";
import { analyzeLiteralElement, analyzeTag } from "./tag.js";
import type { Node } from "./tree.js";

/** Analyses the siblings of one indented block. */
export function analyzeChildren(nodes: readonly PugNode[], context: Context): readonly Node[] {
  try {
    return analyzeItems(readItems(nodes, context), context);
  } catch (error) {
    const isConditional =
      error instanceof UnbalancedHtml && nodes.some((node) => blocksOf(node).length > 0);
    if (!isConditional || !canBalance(nodes, error.tag)) throw error;
    context.analysis.report.warn("conditional-html", error.span, { tag: error.tag });
    return [trustWhole(nodes, error.span, context)];
  }
}

/** Resolves the HTML source among the siblings. */
export function readItems(nodes: readonly PugNode[], context: Context): readonly Item[] {
  if (context.mode === "raw" || context.mode === "rcdata") return readRawText(nodes, context);
  // A literal string that is printed unescaped is literal HTML, and may open or close a tag.
  const sources = nodes.map((node): PugNode => {
    const text = node.type === "Output" && !node.escape ? stringOf(node.value.node) : undefined;
    return text === undefined ? node : { type: "Text", text, span: node.span };
  });
  try {
    return readLiteralHtml(sources, context);
  } catch (error) {
    // A lone `!=` that does not balance is left to the browser, like any other trusted HTML.
    if (nodes.length > 1 || nodes[0] === sources[0] || context.isBranch) throw error;
    return nodes as readonly Item[];
  }
}

export function analyzeItems(items: readonly Item[], context: Context): readonly Node[] {
  if (items.some((item) => item.type === "Code")) return [analyzeCode(items, context)];
  const nodes: Node[] = [];
  for (const item of items) {
    const node = context.analysis.report.recover(() => analyzeItem(item, context));
    const last = nodes.at(-1);
    if (node?.type === "Text" && last?.type === "Text") {
      nodes[nodes.length - 1] = { ...last, text: last.text + node.text };
    } else if (node && (node.type !== "Text" || node.text !== "")) {
      nodes.push(node);
    }
  }
  const first = nodes.find((node) => node.type === "Script");
  return first ? [script(first.span, toStatements(nodes))] : nodes;
}

function analyzeItem(item: Item, context: Context): Node | undefined {
  const { span } = item;
  switch (item.type) {
    case "Ready":
      return item.node;
    case "Literal":
      return analyzeLiteralElement(item, context);
    case "Tag":
      return analyzeTag(item, context);
    case "Output": {
      const text = item.escape ? stringOf(item.value.node) : undefined;
      if (text !== undefined) return { type: "Text", text, span };
      const value = expression(item.value);
      return { type: "Value", value, format: item.escape ? "text" : "html", span };
    }
    case "If":
      return analyzeIf(item, context);
    case "Case":
      return analyzeCase(item, context);
    case "Each":
      return analyzeEach(item, context);
    case "While":
      return analyzeWhile(item, context);
    case "Mixin":
      return context.analysis.mixins.define(item, context);
    case "Call":
      return analyzeCall(item, context);
    case "MixinBlock":
      return { type: "Block", span };
    case "Yield":
      return { type: "Yield", span };
    case "Doctype":
      context.analysis.doctype ??= item.html;
      return undefined;
    case "Setup":
      return fail("misplaced-setup", span);
    case "Comment":
    case "Code":
      return undefined;
  }
}
