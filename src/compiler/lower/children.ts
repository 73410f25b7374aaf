import type * as view from "../analyze/tree.js";
import { lowerComponent } from "./component.js";
import { startOf, type Context, type Jumps } from "./context.js";
import { lowerElement } from "./element.js";
import { lowerIf } from "./if.js";
import { lowerLoop } from "./loop.js";
import { lowerCall, lowerMixin } from "./mixin.js";
import { lowerScript } from "./script.js";
import { lowerAttributeText, lowerSource, lowerValue, placed } from "./text.js";
import type { Node } from "./tree.js";

export const lowerChildren = (nodes: readonly view.Node[], context: Context): Node[] =>
  nodes.map((node) => lowerNode(node, context));

/** The same for children that become a function, which a `return` among them leaves. */
export const lowerBody = (
  nodes: readonly view.Node[],
  body: Jumps["body"],
  context: Context,
): Node[] => lowerChildren(nodes, { ...context, jumps: startOf(body) });

function lowerNode(node: view.Node, context: Context): Node {
  switch (node.type) {
    case "Text":
    case "Block":
      return node;
    case "Element":
      return lowerElement(node, context);
    case "Component":
      return lowerComponent(node, context);
    case "Value":
      return lowerValue(node, context);
    case "AttributeText":
      return lowerAttributeText(node, context);
    case "Source":
      return lowerSource(node, context);
    case "If":
      return lowerIf(node, context);
    case "Loop":
      return lowerLoop(node, context);
    case "Script":
      return lowerScript(node, context);
    case "Call":
      return lowerCall(node, context);
    case "Definition":
      return { ...node, mixins: node.mixins.map((mixin) => lowerMixin(mixin, context)) };
    case "Yield":
      return placed("place", context.names.get("$children"), context);
  }
}
