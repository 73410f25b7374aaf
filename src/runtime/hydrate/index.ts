// Mithril cannot take over nodes that it did not make. So the rendered HTML is replaced, and what the
// visitor did to it is done again to the new nodes, all before the browser paints.
import m from "mithril";
import { noteFocus } from "./focus.js";
import { repeatInput } from "./input.js";
import { noteAnimations, noteScrolling } from "./motion.js";
import { elementsIn, pairUp } from "./pairs.js";

export function checkArguments(caller: string, element: Element, view: object): void {
  if (!element?.nodeType) {
    throw new TypeError(`pugm: ${caller} needs an element, but got ${JSON.stringify(element)}.`);
  }
  if (typeof view !== "function" && typeof (view as m.Component)?.view !== "function") {
    throw new TypeError(`pugm: ${caller} needs a component, such as a template's default export.`);
  }
}

/** `m.mount` for an element that holds rendered HTML. What the visitor has done there is kept. */
export function hydrate<Attrs, State>(
  element: Element,
  component: m.ComponentTypes<Attrs, State>,
): void {
  checkArguments("hydrate", element, component);
  // What an earlier mount drew goes first: its fields show another model, not a visitor's input.
  m.mount(element, null);
  const served = elementsIn(element);
  if (served.length === 0) return m.mount(element, component);

  const restores = [
    noteFocus(element),
    noteScrolling(element, served),
    noteAnimations(element, served),
  ];
  m.mount(element, component);
  const twins = pairUp(served, elementsIn(element));
  for (const [old, twin] of twins) repeatInput(old, twin);
  for (const restore of restores)
    restore((old) => twins.get(old) ?? (old.isConnected ? old : undefined));
}
