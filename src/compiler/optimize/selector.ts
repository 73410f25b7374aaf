import { constantOf } from "../js/values.js";
import { listsUnder } from "../lower/nodes.js";
import type { Element, Node, View } from "../lower/tree.js";

/** What Mithril's selector grammar can hold between brackets. */
const NAME = /^[\w:-]+$/;
const VALUE = /^(?!\s)[^\]"'\\\n\r\u2028\u2029]*$/;

function moveIntoSelector(element: Element): void {
  const { attrs, isLive } = element;
  if (isLive || attrs.steps.length > 0) return;
  let suffix = "";
  for (const member of attrs.members) {
    const name = member.type === "Prop" ? member.key : "";
    const value = constantOf(member.value)?.value;
    if (name === "key" || name === "__proto__" || !NAME.test(name)) return;
    if (value === true) suffix += `[${name}]`;
    else if (typeof value === "string" && VALUE.test(value)) suffix += `[${name}=${value}]`;
    else return;
  }
  element.selector += suffix;
  attrs.members = [];
}

/**
 * Mithril does not diff attributes that are all in the selector. It shares them between vnodes too, so
 * an element that other code gets to see, and may write to, keeps its own.
 */
export function fillSelectors(view: View, inspected: ReadonlySet<Node>): void {
  function visit(node: Node): void {
    if (node.type === "Element" && !inspected.has(node)) moveIntoSelector(node);
    for (const nodes of listsUnder(node)) nodes.forEach(visit);
  }
  view.children.forEach(visit);
  for (const { children } of view.mixins.values()) children.forEach(visit);
}
