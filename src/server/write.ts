// One draw of a view, in Mithril's order, straight into a string. An element whose content has rules
// of its own, such as `select` or `script`, is handed to the drawing, which makes a tree of it.
import { escapeText, escapeValue } from "../html/serialize.js";
import type { Output } from "../runtime/written.js";
import { foreignRule, usualRule } from "./attributes.js";
import { Drawing, rootOf, type Step } from "./draw.js";
import { prepareEnvironment } from "./environment.js";
import { startTag } from "./html.js";
import { copyOf, hasHooks, instantiate, type State, type Vnode } from "./lifecycle.js";
import { checkDepth } from "./limits.js";
import type { ElementNode, Node, Page } from "./nodes.js";
import { areOrdinary, emptyElement, ordinaryTag } from "./ordinary.js";
import { rootSpot } from "./trusted.js";

/** The writer calls itself for each level, and starts afresh after so many, to spare the stack. */
const LEVELS_AT_ONCE = 300;

/** Stands for whichever ordinary element is around a tree. */
const PARENT: ElementNode = { tag: "div", namespace: "html", attrs: new Map(), children: [] };

class Writer implements Output {
  readonly drawing = new Drawing();
  /** The page's nodes, or those of its `html` element. */
  private into = this.drawing.page.nodes;
  private html = "";
  /**
   * What has to wait, such as all that follows an `oninit` which returned a promise: steps, and the
   * HTML between them.
   */
  private later: (string | Step)[] = [];
  /** Where the shape that is being written stands: below how many elements, and how many vnodes. */
  private depth = 0;
  private level = 0;
  /** A vnode below this level has to wait. It is -1 while anything else does. */
  private lastLevel = LEVELS_AT_ONCE;

  add(html: string, children?: unknown, depth = 0): void {
    if (typeof children === "string") this.html += html + escapeText(children);
    else {
      this.html += html;
      this.place(children, this.depth + depth, this.level + 1);
    }
  }

  attribute(key: string, value: unknown): string {
    return value == null ? "" : (usualRule(key)?.html(value) ?? "");
  }

  svgAttribute(key: string, value: unknown): string {
    return foreignRule(key)?.html(value) ?? "";
  }

  moreClasses(value: unknown): string {
    return value == null ? "" : ` ${escapeValue(String(value))}`;
  }

  async run(root: unknown): Promise<void> {
    const stack: (string | Step)[] = [() => this.place(root, 0, 0)];
    for (let next; (next = stack.pop()) !== undefined;) {
      if (typeof next === "string") this.html += next;
      else {
        const waiting = next();
        if (waiting) await waiting;
        if (this.later.length === 0) continue;
        stack.push(this.take());
        for (const item of this.later.splice(0).reverse()) stack.push(item);
      }
    }
    this.flush();
  }

  private take(): string {
    const { html } = this;
    this.html = "";
    return html;
  }

  private flush(): void {
    this.into.push({ html: this.take() });
  }

  private postpone(step: Step): void {
    this.later.push(this.take(), step);
    this.lastLevel = -1;
  }

  private postponeAt(level: number, go: () => void): void {
    this.postpone(() => {
      this.lastLevel = level + LEVELS_AT_ONCE;
      go();
    });
  }

  /** Apart from `placeObject`, where the closure would cost every call. */
  private placeLater(child: object, depth: number, level: number): void {
    this.postponeAt(level, () => this.placeObject(child, depth, level));
  }

  private place(child: unknown, depth: number, level: number): void {
    if (typeof child === "string") this.html += escapeText(child);
    else if (typeof child === "object") {
      if (child) this.placeObject(child, depth, level);
    } else if (child !== undefined && typeof child !== "boolean") {
      this.html += escapeText(String(child));
    }
  }

  private placeObject(child: Partial<Vnode>, depth: number, level: number): void {
    if (level > this.lastLevel) return this.placeLater(child, depth, level);
    checkDepth(depth, level);
    // This comes first, since `Array.isArray` is slow on the proxy of a lent subtree.
    const values = child.$written;
    if (values !== undefined) {
      const { depth: outerDepth, level: outerLevel } = this;
      this.depth = depth;
      this.level = level;
      values[0].write(this, values);
      this.depth = outerDepth;
      this.level = outerLevel;
    } else if (Array.isArray(child)) {
      for (let at = 0; at < child.length; at++) this.place(child[at], depth, level + 1);
    } else this.start(child as Vnode, depth, level);
  }

  private start(given: Vnode, depth: number, level: number): void {
    const { tag, attrs } = given;
    if (tag === "#") this.html += escapeText(String(given.children));
    else if (typeof tag === "string" && !hasHooks(attrs))
      this.finish(given, undefined, depth, level);
    else {
      const vnode = copyOf(given);
      const state = typeof tag === "string" ? undefined : instantiate(vnode);
      vnode.state = state ?? {};
      const waiting =
        (hasHooks(state) || hasHooks(vnode.attrs)) &&
        this.drawing.lifecycle.start(vnode, state, vnode.attrs);
      if (waiting) this.finishAfter(waiting, vnode, state, depth, level);
      else this.finish(vnode, state, depth, level);
    }
  }

  private finishAfter(
    waiting: Promise<unknown>,
    vnode: Vnode,
    state: State | undefined,
    depth: number,
    level: number,
  ): void {
    this.postpone(() => waiting);
    this.postponeAt(level, () => this.finish(vnode, state, depth, level));
  }

  private finish(vnode: Vnode, state: State | undefined, depth: number, level: number): void {
    if (state) {
      this.drawing.note(state);
      const { view } = state;
      this.place((view.$html ?? view).call(state, vnode), depth, level + 1);
    } else if (vnode.tag === "[") this.place(vnode.children, depth, level);
    else this.element(vnode, depth, level);
  }

  private element(vnode: Vnode, depth: number, level: number): void {
    const { attrs, children } = vnode;
    const ordinary = ordinaryTag(vnode.tag as string);
    if (!ordinary || (attrs && !areOrdinary(attrs))) return this.drawTree(vnode, depth, level);
    // These two stay nodes, so that style sheets can be added to them afterwards.
    if (ordinary.tag === "html" && depth === 0) return this.document(vnode, level);
    if (ordinary.tag === "head" && depth === (this.into === this.drawing.page.nodes ? 0 : 1)) {
      return this.drawTree(vnode, depth, level);
    }
    this.html += attrs ? startTag(emptyElement(ordinary.tag, attrs)) : ordinary.start;
    if (ordinary.end === undefined) return;
    this.place(children, depth + 1, level);
    this.html += ordinary.end;
  }

  private document({ attrs, children }: Vnode, level: number): void {
    const enter = (nodes: Node[]): void => {
      this.flush();
      this.into = nodes;
    };
    const { into } = this;
    const element = emptyElement("html", attrs ?? {});
    enter(element.children);
    into.push(element);
    this.place(children, 1, level);
    this.postpone(() => enter(into));
  }

  private drawTree(vnode: Vnode, depth: number, level: number): void {
    const { drawing } = this;
    this.flush();
    const spot = { ...rootSpot(this.into), parent: depth ? PARENT : undefined, depth };
    drawing.finish(vnode, undefined, spot, level);
    const waiting = drawing.run();
    if (waiting) this.postpone(() => waiting);
  }
}

/** Draws a whole page, and prints as much of it as can be printed on the way. */
export async function write(view: unknown, attrs?: object | null): Promise<Page> {
  prepareEnvironment();
  const writer = new Writer();
  try {
    await writer.run(rootOf(view, attrs));
  } finally {
    writer.drawing.lifecycle.end();
  }
  return writer.drawing.finished();
}
