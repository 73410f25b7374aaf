// Rows directly under `table` gain a `tbody`, as they do from an HTML parser.
import type * as t from "@babel/types";
import { hasCode, runsOf } from "../analyze/markup.js";
import type { Mixin, Node } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { withRole } from "../js/marks.js";
import { asOne, childList, lowerChildren, settle } from "./children.js";
import { helper, mithril, under, type Context } from "./context.js";
import { siblings } from "./element.js";

type Kind = "row" | "section" | "unknown";

/** What the elements at the top of a node can be. Components and text are left where they are. */
function addKinds(node: Node, kinds: Set<Kind>, seen: Set<Mixin>): Set<Kind> {
  const addAll = (nodes: readonly Node[] = []): void => {
    for (const inner of nodes) addKinds(inner, kinds, seen);
  };
  switch (node.type) {
    case "Element":
      if (node.tag === "tr") kinds.add("row");
      if (/^(t(head|body|foot)|c(aption|olgroup))$/.test(node.tag)) kinds.add("section");
      break;
    case "If":
      for (const branch of node.branches) addAll(branch.children);
      break;
    case "Each":
      addAll(node.children);
      addAll(node.otherwise);
      break;
    case "Script":
      runsOf(node).forEach((run) => addAll(run));
      break;
    case "Call":
      if ("type" in node.callee) kinds.add("unknown");
      else if (!seen.has(node.callee)) {
        seen.add(node.callee);
        addAll(node.callee.children);
      }
      break;
    case "Component":
      if (node.dynamic) kinds.add("unknown");
      break;
    case "Block":
    case "Yield":
    case "Value":
    case "Source":
      kinds.add("unknown");
  }
  return kinds;
}

export function lowerTableContent(nodes: readonly Node[], context: Context): t.Expression {
  const kinds = nodes.map((node) => addKinds(node, new Set(), new Set()));
  const isLoose = context.lowering.template.facts.hasLooseMarkup && nodes[0]!.type === "Script";
  if (isLoose || kinds.some((own) => own.has("unknown") || own.size > 1)) {
    const children = childList(lowerChildren(nodes, under(context, true)));
    return helper(context, "sections", children);
  }
  const children: t.Expression[] = [];
  for (let from = 0, settled = 0; from < nodes.length;) {
    let to = from + 1;
    const isRows = kinds[from]!.has("row");
    while (isRows && to < nodes.length && !kinds[to]!.has("section")) to++;
    const group = nodes.slice(from, to);
    if (group.some(hasCode)) settled = settle(children, settled, context);
    const lowered = lowerChildren(group, context);
    children.push(...(isRows ? [body(group, lowered, context)] : lowered));
    from = to;
  }
  return siblings(children, context);
}

function body(nodes: readonly Node[], rows: t.Expression[], context: Context): t.Expression {
  if (!nodes.some((node) => node.type === "Element")) return helper(context, "tbody", asOne(rows));
  const role = {
    kind: "element",
    tag: "tbody",
    svg: false,
    live: false,
    hasAttrs: false,
    parent: context.parent,
  } as const;
  return withRole(role, b.call(mithril(context), b.string("tbody"), siblings(rows, context)));
}
