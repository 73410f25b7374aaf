// Splits a subtree of elements into its shape, which goes to the top of the module, and its values.
// The values stay where they were, in their order, so the template's code runs just as in the view.
import type * as t from "@babel/types";
import { lowerCase } from "../../../html/names.js";
import { EMPTY, escapeText } from "../../../html/serialize.js";
import * as b from "../../js/build.js";
import { copy } from "../../js/copy.js";
import type { Names } from "../../js/names.js";
import { constantOf } from "../../js/values.js";
import { isFunction } from "../../js/walk.js";
import { list, value } from "../../lower/nodes.js";
import type { Element, Node, Prop } from "../../lower/tree.js";
import { any, cast } from "../types/build.js";
import type { Annotations } from "../types/annotations.js";
import { isWritable, printAttributes, propsOf, type Part } from "./start-tag.js";

/** Statements may add any number of children. */
const isStatement = ({ type }: Node): boolean => type === "Script" || type === "Definition";

export class Shape {
  /** What the view evaluates, after the shape itself. */
  readonly values: Node[] = [];
  private readonly writes: t.Statement[] = [];
  private html: Part[] = [];
  private readonly vnode: t.Expression;
  private keyAt: number | undefined;

  /** With `isLent`, other code may look into the subtree, so the shape can also build its vnodes. */
  constructor(
    private readonly root: Element,
    private readonly isLent: boolean,
    private readonly names: Names,
    private readonly types: Annotations | undefined,
  ) {
    this.vnode = this.element(root, 0, false);
    if (this.html.length > 0) this.write();
  }

  /** The object that src/runtime/written.ts calls a `Shape`. */
  print(): t.Expression {
    const values = (): t.Identifier[] => (this.values.length > 0 ? [b.id("values")] : []);
    const write = b.method("write", [b.id("out"), ...values()], this.writes);
    if (!this.isLent) return b.object([write]);
    return b.object([
      b.property("tag", b.string(this.root.tag)),
      ...(this.keyAt ? [b.property("keyAt", b.number(this.keyAt))] : []),
      write,
      b.property("build", b.arrow(values(), copy(this.vnode))),
    ]);
  }

  private add(node: Node): t.Expression {
    return b.member(b.id("values"), b.number(this.values.push(node)));
  }

  private write(...children: t.Expression[]): void {
    this.writes.push(b.statement(output("add", b.template(this.html), ...children)));
    this.html = [];
  }

  private prop({ key, value: written, handler }: Prop, element: Element): t.Expression {
    const isRootKey = key === "key" && element === this.root;
    if (constantOf(written) && !isRootKey) return written;
    const { types } = this;
    const typed = handler && types ? types.handler(written, handler) : written;
    // Before a statement, the values so far are put in variables that are typed as children.
    const place = this.add(value(types && this.root.hasCode ? cast(typed, any()) : typed));
    if (isRootKey) this.keyAt = this.values.length;
    return place;
  }

  /** Writes an element, and gives the call that would make its vnode. */
  private element(element: Element, depth: number, isInSvg: boolean): t.Expression {
    const inSvg = isInSvg || element.tag === "svg";
    const tag = inSvg ? element.tag : lowerCase(element.tag);
    const props = propsOf(element).filter(({ value }) => this.isLent || !isFunction(value));
    const own = new Map(props.map((prop) => [prop.key, this.prop(prop, element)]));
    this.html.push(`<${tag}`, ...printAttributes(element, own, inSvg, output), ">");
    const nodes = element.children.some(isStatement) ? [list(element.children)] : element.children;
    const children = nodes.map((node) => this.child(node, depth + 1, inSvg));
    if (inSvg || !EMPTY.has(tag)) this.html.push(`</${tag}>`);

    if (!this.isLent) return b.nil();
    const attrs =
      own.size > 0 ? [b.object([...own].map(([key, one]) => b.property(key, one)))] : [];
    const content = children.length > 1 ? [b.array(children)] : children;
    return b.call(this.names.mithril(), b.string(element.selector), ...attrs, ...content);
  }

  private child(node: Node, depth: number, inSvg: boolean): t.Expression {
    if (node.type === "Text") {
      this.html.push(escapeText(node.text));
      return b.string(node.text);
    }
    if (node.type === "Element" && (inSvg || isWritable(node))) {
      return this.element(node, depth, inSvg);
    }
    const [guarded] = node.type === "List" && node.guardsKey ? node.children : [];
    if (guarded) return b.array([this.child(guarded, depth, inSvg)]);
    const place = this.add(node);
    this.write(place, b.number(depth));
    return place;
  }
}

const output = (method: string, ...args: t.Expression[]): t.Expression =>
  b.call(b.member(b.id("out"), method), ...args);
