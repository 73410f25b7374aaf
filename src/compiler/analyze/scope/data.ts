// Which fields of its data, and which of its attrs, a template uses.
import type * as t from "@babel/types";
import type { Span } from "../../../diagnostics/span.js";
import { callbackFor } from "../../../html/callbacks.js";
import { spanOf } from "../../js/notes.js";
import { keyOf, propertyName } from "../../js/values.js";
import { isCall, isMember } from "../../js/walk.js";
import type { Element } from "../tree.js";
import type { MarkupWalker } from "./markup.js";
import type { Reference } from "./reference.js";

export class DataUse {
  /** The fields that it reads or writes, in the order of their first use. */
  readonly fields = new Set<string>();
  /** The fields that handlers and bindings write, each with the first span that does. */
  readonly written = new Map<string, Span | undefined>();
  /** Those of them that code assigns, which unlike a binding tells no parent. */
  readonly assigned = new Map<string, Span | undefined>();
  /** The fields that may report a write to the parent: those that are bound, or written as members. */
  readonly bound = new Set<string>();
  /** It hands on its data or attrs whole, so any other field may be of use too. */
  isOpen = false;
  /** The fields that it reads through `$attrs`, which can be given beside a `$model`. */
  readonly attrs = new Set<string>();
  /** It hands on `$attrs` whole, so that anything can. */
  areAttrsOpen = false;
  /** The HTML elements that get `$rest`. `undefined` stands for any other use of it. */
  readonly restReceivers = new Set<string | undefined>();
  /** It has a `yield`, or may reach its children by name. */
  placesChildren: boolean;
  readonly slotTags: readonly Element[];

  constructor({ yields, elements }: MarkupWalker) {
    this.placesChildren = yields;
    this.slotTags = elements.filter(({ tag }) => tag === "slot");
  }

  add(name: string, node: t.Node, isAssigned: boolean, isBound = false): void {
    this.fields.add(name);
    if ((isAssigned || isBound) && !this.written.has(name)) this.written.set(name, spanOf(node));
    if (isAssigned && !this.assigned.has(name)) this.assigned.set(name, spanOf(node));
  }

  note(reference: Reference, walker: MarkupWalker): void {
    const { node, parent, referent, usage, writer } = reference;
    if (referent.kind === "field" && !referent.row) {
      this.add(node.name, node, writer !== undefined, usage === "bound");
      if (usage === "bound") this.bound.add(node.name);
    } else if (referent.kind === "field-or-global" && !referent.row) {
      // `document.title` and `confirm()` mean the globals, though the data could hide them.
      const isCalled = parent && isCall(parent) && parent.callee === node;
      if (!memberOf(reference) && !isCalled) this.add(node.name, node, false);
    } else if (referent.kind === "instance" && usage !== "type") {
      this.noteInstanceName(referent.name, reference, walker);
    }
  }

  private noteInstanceName(name: string, reference: Reference, walker: MarkupWalker): void {
    const member = memberOf(reference);
    this.placesChildren ||= name === "$children" || name === "$vnode";
    if (name === "$rest") {
      const owner = walker.spreads.get(reference.node);
      const isHtml = owner && "type" in owner && owner.type === "Element" && !owner.svg;
      this.restReceivers.add(isHtml ? owner.tag : undefined);
    } else if (name === "$vnode" && member && propertyName(member) === "attrs") {
      this.isOpen = this.areAttrsOpen = true;
    } else if (name === "$root" || name === "$attrs") {
      for (const [key, node] of fieldsRead(reference)) {
        this.isOpen ||= key === undefined;
        this.areAttrsOpen ||= key === undefined && name === "$attrs";
        if (key === undefined || key.startsWith("$")) continue;
        const isAssigned = !!member && walker.assignedMembers.has(member);
        const isBound = !!member && walker.boundMembers.has(member);
        this.add(key, node, isAssigned, isBound);
        if (isAssigned || isBound) this.bound.add(key);
        if (name === "$attrs") this.attrs.add(key);
      }
    }
  }

  /** The attrs that are the template's own, and so not in `$rest`: each field, and how it reports one. */
  ownAttrs(): string[] {
    const callbacks = [...this.written.keys()].map(callbackFor);
    return [...new Set([...this.fields, ...callbacks])];
  }
}

const memberOf = ({
  node,
  parent,
}: Reference): t.MemberExpression | t.OptionalMemberExpression | undefined =>
  parent && isMember(parent) && parent.object === node ? parent : undefined;

/** The fields in `$root.a` or `const { a, b } = $root`. One with no name may be any. */
function fieldsRead(reference: Reference): [name: string | undefined, node: t.Node][] {
  const { node, parent } = reference;
  const member = memberOf(reference);
  if (member) return [[propertyName(member), member.property]];
  const pattern = parent?.type === "VariableDeclarator" ? parent.id : undefined;
  if (pattern?.type !== "ObjectPattern") return [[undefined, node]];
  return pattern.properties.map((one) => [
    one.type === "ObjectProperty" ? keyOf(one) : undefined,
    one,
  ]);
}
