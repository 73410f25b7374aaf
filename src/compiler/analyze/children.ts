import { fail } from "../../diagnostics/diagnostic.js";
import { stringOf } from "../js/values.js";
import type { PugNode } from "../parse/tree.js";
import { analyzeCode } from "./code.js";
import { expression, type Context } from "./context.js";
import { analyzeCase, analyzeEach, analyzeIf, analyzeWhile } from "./control.js";
import { ready, type Item, type Sibling } from "./items.js";
import { readLiteralHtml, UnbalancedHtml } from "./html/literal-html.js";
import { sourceOf } from "./html/printed.js";
import { asString, readSource } from "./html/source.js";
import { holdsBlock, shown, unbalancedError } from "./html/strings.js";
import { script, toStatements } from "./markup.js";
import { analyzeCall } from "./mixins.js";
import { readRawText } from "./html/raw-text.js";
import { analyzeLiteralElement, analyzeTag } from "./tag.js";
import type { Node } from "./tree.js";

const TABLE_PARENT = /^(table|t(head|body|foot|r)|colgroup|template)$/;

/** Analyses the siblings of one indented block. */
export function analyzeChildren(nodes: readonly PugNode[], context: Context): readonly Node[] {
  return analyzeItems(readItems(nodes, context), context);
}

/** Resolves the HTML source among the siblings. */
export function readItems(nodes: readonly PugNode[], context: Context): readonly Item[] {
  if (context.mode === "raw" || context.mode === "rcdata") return readRawText(nodes, context);
  if (context.mode === "source") return readSource(nodes, context);
  try {
    return readLiteralHtml(withStrings(nodes, context), context);
  } catch (error) {
    if (!(error instanceof UnbalancedHtml)) throw error;
    return readUnbalanced(nodes, error, context);
  }
}

/** The siblings, with one string for each run of them that has no shape until it is drawn. */
function withStrings(nodes: readonly PugNode[], context: Context): Sibling[] {
  const { strings, report } = context.analysis;
  const siblings: Sibling[] = [];
  let next = 0;
  const copyUpTo = (end: number): void => {
    for (const node of nodes.slice(next, end)) {
      // A literal string that is printed unescaped is literal HTML, and may open or close a tag.
      const text = node.type === "Output" ? sourceOf(node) : undefined;
      siblings.push(text === undefined ? node : { type: "Text", text, span: node.span });
    }
  };
  for (const { from, to, cause, tag, span } of strings.runsIn(nodes)) {
    copyUpTo(from);
    next = to + 1;
    if (cause !== "values") report.warn("conditional-html", span, { tag: shown(tag) });
    siblings.push(ready(asString(nodes.slice(from, next), span, context)));
  }
  copyUpTo(nodes.length);
  return siblings;
}

function readUnbalanced(
  nodes: readonly PugNode[],
  { code, span, tag }: UnbalancedHtml,
  context: Context,
): readonly Item[] {
  const { strings, report, markup } = context.analysis;
  // A lone `!=` that does not balance is left to the browser, like any other trusted HTML.
  const [first, second] = nodes;
  if (first?.type === "Output" && !second && !context.isBranch) return [first];
  // Tags that overlap, as in `<b><i></b></i>`, balance, but only a parser can untangle them.
  const isContained = strings.balance.scan(nodes).ends.every((end) => end.mayStandAlone);
  const active = strings.activeIn(nodes);
  const lost = active ?? (isContained ? undefined : strings.activeIn(markup));
  if (lost || holdsBlock(nodes)) throw unbalancedError(code, span, tag, lost);
  report.warn("conditional-html", span, { tag });
  return [ready(asString(nodes, span, context))];
}

export function analyzeItems(items: readonly Item[], context: Context): readonly Node[] {
  const code = items.find((item) => item.type === "Code");
  if (code) return [analyzeCode(items, code.span, context)];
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
      const mayBeInTable = TABLE_PARENT.test(context.ancestors?.tag ?? "table");
      const format = item.escape ? "text" : mayBeInTable ? "rows" : "html";
      return { type: "Value", value, format, span };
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
