// Which fields of its data a template uses.
import type * as t from "@babel/types";
import type { Span } from "../../../diagnostics/span.js";
import { spanOf } from "../../js/notes.js";
import { propertyName } from "../../js/values.js";
import { isCall, isMember } from "../../js/walk.js";
import type { Reference } from "./reference.js";

export class DataUse {
  /** The fields that it reads or writes, in the order of their first use. */
  readonly fields = new Set<string>();
  /** The fields that handlers and bindings write, each with the first span that does. */
  readonly written = new Map<string, Span | undefined>();
  /** It hands on its data or attrs whole, so any other field may be of use too. */
  isOpen = false;

  add(name: string, node: t.Node, isWritten: boolean): void {
    this.fields.add(name);
    if (isWritten && !this.written.has(name)) this.written.set(name, spanOf(node));
  }

  note({ node, parent, referent, usage, writer }: Reference, written: ReadonlySet<t.Node>): void {
    const member = parent && isMember(parent) && parent.object === node ? parent : undefined;
    if (referent.kind === "field" && !referent.row) {
      this.add(node.name, node, writer !== undefined || usage === "bound");
    } else if (referent.kind === "field-or-global" && !referent.row) {
      // `document.title` and `confirm()` mean the globals, though the data could hide them.
      const isCalled = parent && isCall(parent) && parent.callee === node;
      if (!member && !isCalled) this.add(node.name, node, false);
    } else if (referent.kind === "instance" && usage !== "type") {
      const key = member && propertyName(member);
      if (referent.name === "$vnode") this.isOpen ||= key === "attrs";
      if (referent.name !== "$root" && referent.name !== "$attrs") return;
      if (!member || key === undefined) this.isOpen = true;
      else if (!key.startsWith("$")) this.add(key, member.property, written.has(member));
    }
  }
}
