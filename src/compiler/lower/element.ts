import type * as t from "@babel/types";
import { DROPS_FIRST_NEWLINE, holdsFallback } from "../../html/elements.js";
import { contentMode } from "../analyze/elements.js";
import type { Element, Node } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { at, roleOf, withRole } from "../js/marks.js";
import { camelCase } from "../js/words.js";
import { lowerAttributes } from "./attributes.js";
import { alone, asOne, childList, lowerChildren, unwrapped } from "./children.js";
import { helper, mithril, spill, under, type Context } from "./context.js";
import { applyDirectives } from "./directives/index.js";
import { forwardAttrs } from "./forwarded.js";
import { partsOf, type Parts } from "./parts.js";
import { isStatic } from "./static.js";
import { lowerTableContent } from "./table.js";
import { lowerAsString } from "./text.js";

export function lowerElement(node: Element, context: Context): t.Expression {
  const { tag, svg, span } = node;
  const parts = partsOf(node);
  applyDirectives(parts, context);
  forwardAttrs(parts, context);
  const own = lowerAttributes(node, parts, context);
  const isAllText = parts.children.every((child) => child.type === "Text");
  if (tag === "textarea" && !svg && !isAllText) {
    parts.wrappers.push((attrs) => helper(context, "followContent", attrs));
  }
  let attrs = parts.wrappers.reduce((inner, wrap) => wrap(inner ?? b.object([])), own.attrs);
  if (attrs && node.hasCode && !isStatic(attrs)) {
    attrs = spill(context, attrs, `${camelCase(tag, "element")}Attrs`, "attrs");
  }
  let content = parts.children.length > 0 ? lowerContent(node, parts.children, context) : undefined;
  if (content && !svg && (tag === "template" || (holdsFallback(tag) && !isAllText))) {
    const drawApart = tag === "template" ? "templateContent" : "inertContent";
    attrs = helper(context, drawApart, attrs ?? b.object([]), content);
    content = undefined;
  }
  const live = parts.live || attrs !== own.attrs;
  const args = [b.string(own.selector), attrs, content].filter((arg) => arg !== undefined);
  const role = {
    kind: "element",
    tag,
    svg,
    live,
    hasAttrs: attrs !== undefined,
    parent: context.parent,
  } as const;
  const vnode = at(span, withRole(role, b.call(mithril(context), ...args)));
  return mayHaveKey(parts, context) ? alone(vnode) : vnode;
}

export const mayHaveKey = ({ attributes, node, spreads }: Parts, { lowering }: Context): boolean =>
  attributes.some(({ name }) => name === "key") ||
  spreads.length > node.spreads.length ||
  (node.spreads.length > 0 && lowering.template.facts.hasKeys);

function lowerContent({ tag, svg }: Element, nodes: readonly Node[], outer: Context): t.Expression {
  const [first, ...rest] = nodes as [Node, ...Node[]];
  // An HTML parser ignores a newline at the start of these.
  const trims = !svg && DROPS_FIRST_NEWLINE.has(tag) && first.type !== "Element";
  const context = under(outer, tag === "foreignObject" || (trims && first.type !== "Text"));
  if (tag === "table" && !svg) return lowerTableContent(nodes, context);
  const mode = contentMode(tag, svg);
  const lowerAll = (list: readonly Node[]): t.Expression =>
    mode === "raw" || mode === "rcdata"
      ? lowerAsString(list, context)
      : siblings(lowerChildren(list, context), context);
  if (tag === "foreignObject") return helper(context, "xhtml", lowerAll(nodes));
  if (!trims) return lowerAll(nodes);
  if (first.type !== "Text") return helper(context, "dropNewline", lowerAll(nodes));
  return lowerAll([{ ...first, text: first.text.replace(/^\n/, "") }, ...rest]);
}

/** The children of one parent, as the last argument of `m()`. */
export function siblings(children: t.Expression[], context: Context): t.Expression {
  if (children.length === 1) return unwrapped(children[0]!);
  const haveKeys = children.length > 1 && children.every(hasWrittenKey);
  if (!haveKeys) return asOne(children);
  // A key can pass from one of them to another, and takes its DOM node along only if neither is skipped.
  const roots = children.map(unwrapped);
  for (const role of roots.flatMap((root) => roleOf(root, "element") ?? [])) role.live = true;
  return helper(context, "keyed", childList(roots));
}

function hasWrittenKey(child: t.Expression): boolean {
  const attrs = roleOf(child, "lone-key") && (unwrapped(child) as t.CallExpression).arguments[1];
  return attrs?.type === "ObjectExpression";
}
