// One draw of a view, in Mithril's order, into plain nodes. It keeps its own stack, so that it
// can wait for an `oninit` and yet pays for no promise anywhere else.
import m from "mithril";
import { lowerCase } from "../html/names.js";
import { hasTextProperty } from "../html/properties.js";
import { isTagName } from "../html/serialize.js";
import type { ElementAttrs } from "../runtime/hooks.js";
import { CONTENT, OWN_VALUE, PROPS } from "../runtime/marks.js";
import { setAttributes, withProperties } from "./attributes.js";
import { cached } from "./cached.js";
import { settleControl } from "./controls.js";
import { isVoid, namespaceOf } from "./elements.js";
import { prepareEnvironment } from "./environment.js";
import { copyOf, hasHooks, instantiate, Lifecycle, type State, type Vnode } from "./lifecycle.js";
import { checkDepth } from "./limits.js";
import { addText, type ElementNode, type Page } from "./nodes.js";
import { addSheets, noteSheet, type Sheets } from "./styles.js";
import { addTrusted, rootSpot, type Spot } from "./trusted.js";

export type Step = () => Promise<unknown> | void;

const inLowerCase = cached((name) => (isTagName(name) ? { tag: lowerCase(name) } : null));

const DOCTYPE = /^\s*<!doctype[^>]*>/i;

export class Drawing {
  readonly page: Page = { doctype: "", nodes: [] };
  readonly lifecycle = new Lifecycle();
  private readonly sheets: Sheets = new Map();
  /** The last runs first. */
  private readonly steps: Step[] = [];

  /** Draws what has been placed. It gives a promise only if an `oninit` makes it wait. */
  run(): Promise<void> | void {
    for (let step; (step = this.steps.pop());) {
      const waiting = step();
      if (waiting) return this.runAfter(waiting);
    }
  }

  private async runAfter(first: Promise<unknown>): Promise<void> {
    await first;
    for (let step; (step = this.steps.pop());) {
      const waiting = step();
      if (waiting) await waiting;
    }
  }

  /** Takes what a component adds to the page beside its markup. */
  note(state: State): void {
    if (typeof state.doctype === "string") this.page.doctype ||= state.doctype;
    noteSheet(this.sheets, state);
  }

  finished(): Page {
    addSheets(this.page.nodes, this.sheets);
    return this.page;
  }

  place(child: unknown, spot: Spot, level: number): void {
    if (child == null || typeof child === "boolean") return;
    checkDepth(spot.depth, level);
    if (Array.isArray(child)) {
      for (let at = child.length; at-- > 0;) this.place(child[at], spot, level + 1);
    } else if (typeof child === "object") {
      this.steps.push(() => this.start(child as Vnode, spot, level));
    } else this.steps.push(() => addText(spot.into, String(child)));
  }

  private start(given: Vnode, spot: Spot, level: number): Promise<unknown> | void {
    if (given.tag === "#") return addText(spot.into, String(given.children));
    const isReady = typeof given.tag === "string" && !hasHooks(given.attrs);
    if (isReady) return this.finish(given, undefined, spot, level);
    const vnode = copyOf(given);
    const state = typeof vnode.tag === "string" ? undefined : instantiate(vnode);
    vnode.state = state ?? {};
    this.steps.push(() => this.finish(vnode, state, spot, level));
    return this.lifecycle.start(vnode, state, vnode.attrs);
  }

  /** Draws a vnode whose `oninit` has run. */
  finish(vnode: Vnode, state: State | undefined, spot: Spot, level: number): void {
    if (state) {
      this.note(state);
      this.place(state.view(vnode), spot, level + 1);
    } else if (vnode.tag === "[") this.place(vnode.children, spot, level);
    else if (vnode.tag === "<" && typeof vnode.children === "string") {
      if (!spot.parent) this.page.doctype ||= DOCTYPE.exec(vnode.children)?.[0].trim() ?? "";
      addTrusted(vnode.children, spot);
    } else this.element(vnode, spot, level);
  }

  private element(vnode: Vnode, spot: Spot, level: number): void {
    const name = vnode.tag as string;
    const lower = inLowerCase(name)?.tag;
    if (lower === undefined) throw new TypeError(`${JSON.stringify(name)} is not a tag name.`);
    const attrs = withProperties(name, vnode.attrs ?? {});
    const namespace = namespaceOf(name, spot.parent);
    const tag = namespace === "html" ? lower : name;
    const element: ElementNode = { tag, namespace, attrs: new Map(), children: [] };
    const setsProperties = spot.setsProperties && !attrs.xmlns && name !== "svg" && name !== "math";
    setAttributes(element, attrs, setsProperties);
    if (OWN_VALUE in attrs) element.own = { value: attrs[OWN_VALUE] };
    spot.into.push(element);
    if (namespace === "html") this.steps.push(() => settleControl(element, attrs));
    if (isVoid(element)) return;
    const inside: Spot = {
      parent: element,
      namespace: namespaceOf("div", element),
      setsProperties,
      into: element.children,
      depth: spot.depth + 1,
    };
    const content = contentOf(tag, attrs, setsProperties);
    // Mithril sets a property before it adds the children, but `data-prop` does so after them.
    const isReplaced = content !== undefined && PROPS in attrs;
    const children = isReplaced ? undefined : (attrs[CONTENT] ?? vnode.children);
    this.place(content === undefined ? children : [content, children], inside, level);
  }
}

/** The content that an element is given as a property. */
function contentOf(tag: string, attrs: ElementAttrs, setsProperties: boolean): m.Children {
  const { innerHTML, textContent, innerText, text } = attrs;
  // In SVG, `innerHTML` is a harmless attribute, which data may therefore name.
  if (innerHTML != null && setsProperties) return m.trust(String(innerHTML));
  if (textContent != null) return String(textContent);
  if (!setsProperties) return undefined;
  if (text != null && hasTextProperty(tag)) return String(text);
  if (innerText == null) return undefined;
  const lines = String(innerText).split(/\r\n?|\n/);
  return lines.map((line, index) => [index > 0 && m("br"), line]);
}

function isComponent(view: unknown): view is m.ComponentTypes {
  return typeof view === "function" || typeof (view as m.Component | null)?.view === "function";
}

/** The top of a page: a component with these attrs, or anything that a view may return. */
export function rootOf(view: unknown, attrs?: object | null): unknown {
  // m() would take attrs that have a field called `tag` for a child.
  return isComponent(view) ? { ...m(view), attrs: attrs ?? {} } : view;
}

/** Draws a whole page as a tree. */
export async function draw(view: unknown, attrs?: object | null): Promise<Page> {
  prepareEnvironment();
  const drawing = new Drawing();
  try {
    drawing.place(rootOf(view, attrs), rootSpot(drawing.page.nodes), 0);
    await drawing.run();
  } finally {
    drawing.lifecycle.end();
  }
  return drawing.finished();
}
