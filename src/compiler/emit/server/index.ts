// The view's twin for a server. Each subtree of elements becomes a shape that writes HTML. Whatever
// is around and between those, and any element that a shape cannot write, is printed as in the view.
import type * as t from "@babel/types";
import { lowerCase } from "../../../html/names.js";
import { SPECIAL } from "../../../html/serialize.js";
import * as b from "../../js/build.js";
import type { Names } from "../../js/names.js";
import { at, spaced, spanOf } from "../../js/notes.js";
import { camelCase } from "../../js/words.js";
import { list, listsUnder, value, wrapper } from "../../lower/nodes.js";
import type { Element, Node, Value } from "../../lower/tree.js";
import { printView } from "../client/markup/index.js";
import type { Module } from "../client/module.js";
import type { Annotations } from "../types/annotations.js";
import { any, cast } from "../types/build.js";
import { Shape } from "./shape.js";
import { hasKnownAttributes, isWritable } from "./start-tag.js";

/** Whether a node only puts its children in place, and never looks at them. */
const isTransparent = (node: Node): boolean =>
  node.type === "Element"
    ? node.tag === "html" && hasKnownAttributes(node, false)
    : ["List", "If", "Loop", "Script"].includes(node.type);

/** Whether what is under a node is drawn as vnodes in any case, so that a shape would be no gain. */
function needsVnodes(node: Node): boolean {
  if (node.type === "Element") return node.tag === "head" || SPECIAL.has(lowerCase(node.tag));
  return node.type === "Wrapper" && node.wrap !== "tbody" && node.wrap !== "keyed";
}

/** A browser needs a copy of a vnode that is placed twice. A server can print the same one again. */
function uncopied(node: Value, names: Names): Value {
  if (!node.placed) return node;
  const { helper, value: code } = node.placed;
  return value(helper === "place" ? code : at(spanOf(node.value), names.call("shown", code)));
}

/** The statements of `html`, and the shapes that it uses. Without a shape, the view does as well. */
export function printServerView(
  module: Module,
  types: Annotations | undefined,
): { statements: t.Statement[]; shapes: t.Statement[] } | undefined {
  const { serverView: view, names, template } = module;
  if (!view) return undefined;
  const shapes: t.Statement[] = [];

  function asShape(element: Element, isLent: boolean): Node {
    const shape = new Shape(element, isLent, names, types);
    const name = names.fresh(`${camelCase(element.tag, "element")}Shape`);
    const declared = b.id(name);
    types?.declare(declared, "Shape");
    shapes.push(spaced(b.declare("const", declared, shape.print())));
    visit(shape.values, isLent);
    const first = value(types && element.hasCode ? cast(b.id(name), any()) : b.id(name));
    return wrapper(isLent ? "lent" : "written", [list([first, ...shape.values])], element.span);
  }

  function visit(nodes: Node[], isLent: boolean): void {
    for (const [index, node] of nodes.entries()) {
      if (node.type === "Element" && isWritable(node)) nodes[index] = asShape(node, isLent);
      else if (node.type === "Value" && !isLent) nodes[index] = uncopied(node, names);
      else if (!needsVnodes(node)) {
        // The check of the keys would find none on rows that are written.
        if (node.type === "Loop") nodes[index] = { ...node, keyCheck: undefined };
        for (const inner of listsUnder(node)) visit(inner, isLent || !isTransparent(node));
      }
    }
  }

  const mixins = [...view.mixins.values()].map(({ children }) => children);
  // A mixin, or a function that holds markup, may be called from anywhere.
  visit(view.children, template.facts.hasLooseMarkup);
  for (const children of mixins) visit(children, true);
  if (shapes.length === 0) return undefined;
  return { statements: printView({ ...module, view }, types).statements, shapes };
}
