import { DROPS_FIRST_NEWLINE, holdsFallback } from "../../html/elements.js";
import { contentMode } from "../analyze/elements.js";
import type * as view from "../analyze/tree.js";
import * as b from "../js/build.js";
import type { Helper } from "../js/names.js";
import { constantOf } from "../js/values.js";
import { lowerAttributes } from "./attributes.js";
import { lowerChildren } from "./children.js";
import type { Context } from "./context.js";
import { guardKey, siblings } from "./keys.js";
import { apply, wrapper } from "./nodes.js";
import { mayHaveKey, partsOf } from "./parts.js";
import { lowerTableContent } from "./table.js";
import { lowerAsString } from "./text.js";
import type { Element, Node } from "./tree.js";

export function lowerElement(node: view.Element, context: Context): Node {
  const { tag, svg, hasCode, span } = node;
  const parts = partsOf(node, context);
  const { selector, attrs } = lowerAttributes(node, parts, context);
  const isAllText = parts.children.every((child) => child.type === "Text");
  if (tag === "textarea" && !svg && !isAllText) parts.steps.push(apply("followContent"));
  const mixed = tag === "input" && parts.attributes.find(({ name }) => name === "indeterminate");
  if (mixed) parts.steps.push(apply("indeterminate", b.boolean(!!constantOf(mixed.value))));
  attrs.steps.push(...parts.steps);

  let drawnBy: Helper | undefined;
  if (!svg && tag === "template" && parts.children.length > 0) drawnBy = "templateContent";
  else if (!svg && holdsFallback(tag) && !isAllText) drawnBy = "inertContent";
  const isLive = parts.isLive || parts.steps.length > 0 || drawnBy !== undefined;
  const children = lowerContent(node, parts.children, context);
  const element: Element = {
    type: "Element",
    tag,
    svg,
    selector,
    attrs,
    children,
    drawnBy,
    isLive,
    hasCode,
    span,
  };
  return mayHaveKey(parts, context) ? guardKey(element) : element;
}

function lowerContent(
  { tag, svg }: view.Element,
  nodes: readonly view.Node[],
  context: Context,
): Node[] {
  const [first] = nodes;
  if (!first) return [];
  if (tag === "table" && !svg) return lowerTableContent(nodes, context);
  const mode = contentMode(tag, svg);
  const lowerAll = (list: readonly view.Node[]): Node[] =>
    mode === "raw" || mode === "rcdata"
      ? [lowerAsString(list, context)]
      : siblings(lowerChildren(list, context));
  if (tag === "foreignObject") return [wrapper("xhtml", lowerAll(nodes))];

  // An HTML parser ignores a newline at the start of these.
  if (svg || !DROPS_FIRST_NEWLINE.has(tag) || first.type === "Element") return lowerAll(nodes);
  if (first.type !== "Text") return [wrapper("dropNewline", lowerAll(nodes))];
  return lowerAll([{ ...first, text: first.text.replace(/^\n/, "") }, ...nodes.slice(1)]);
}
