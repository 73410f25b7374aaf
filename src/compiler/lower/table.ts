// Rows directly under `table` gain a `tbody`, as they do from an HTML parser.
import { markupIn } from "../analyze/markup.js";
import type * as view from "../analyze/tree.js";
import { lowerChildren } from "./children.js";
import type { Context } from "./context.js";
import { siblings } from "./keys.js";
import { hasCode, list, wrapper } from "./nodes.js";
import type { Node } from "./tree.js";

type Kind = "row" | "section" | "unknown";

/** What the elements at the top of a node can be. Components and text are left where they are. */
function kindsOf(node: view.Node, seen: Set<view.Mixin>): Kind[] {
  const ofAll = (nodes: readonly view.Node[]): Kind[] => nodes.flatMap((one) => kindsOf(one, seen));
  switch (node.type) {
    case "Element":
      if (/^(t(head|body|foot)|c(aption|olgroup))$/.test(node.tag)) return ["section"];
      return node.tag === "tr" ? ["row"] : [];
    case "If":
      return ofAll(node.branches.flatMap(({ children }) => children));
    case "Loop":
      return ofAll([...node.children, ...(node.otherwise ?? [])]);
    case "Script":
      return ofAll(markupIn(node).flatMap(({ children }) => children));
    case "Call":
      if ("type" in node.callee) return ["unknown"];
      if (seen.has(node.callee)) return [];
      seen.add(node.callee);
      return ofAll(node.callee.children);
    case "Component":
      return node.dynamic ? ["unknown"] : [];
    case "Block":
    case "Yield":
    case "Value":
    case "Source":
      return ["unknown"];
    default:
      return [];
  }
}

export function lowerTableContent(nodes: readonly view.Node[], context: Context): Node[] {
  const kinds = nodes.map((node) => new Set(kindsOf(node, new Set())));
  const isLoose = context.template.facts.hasLooseMarkup && nodes[0]?.type === "Script";
  const scope = context.template.styles?.scope;
  if (isLoose || kinds.some((own) => own.has("unknown") || own.size > 1)) {
    return [{ ...wrapper("sections", [list(lowerChildren(nodes, context))]), scope }];
  }
  const children: Node[] = [];
  for (let from = 0; from < nodes.length;) {
    let to = from + 1;
    const isRows = kinds[from]?.has("row");
    while (isRows && to < nodes.length && !kinds[to]?.has("section")) to++;
    const group = nodes.slice(from, to);
    const lowered = lowerChildren(group, context);
    children.push(...(isRows ? [body(group, lowered, scope)] : lowered));
    from = to;
  }
  return siblings(children);
}

/** Where the rows come from loops and branches alone, the draw may have none, and then no `tbody`. */
function body(nodes: readonly view.Node[], rows: Node[], scope: string | undefined): Node {
  if (!nodes.some((node) => node.type === "Element")) return { ...wrapper("tbody", rows), scope };
  return {
    type: "Element",
    tag: "tbody",
    svg: false,
    selector: scope ? `tbody.${scope}` : "tbody",
    attrs: { members: [], steps: [] },
    children: siblings(rows),
    isLive: false,
    hasCode: rows.some(hasCode),
  };
}
