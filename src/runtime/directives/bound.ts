// A bound field in a part of a view that may be skipped. It needs no diff to stay right: while its
// place is the same, comparing it shows the model's value, as a draw of it would.
import type m from "mithril";
import type { ElementAttrs } from "../hooks.js";
import { LAZY } from "../marks.js";
import type { Comparable } from "../memo.js";
import type { Untyped } from "../types.js";
import { fields, validation, type Binding, type Field } from "./field.js";
import type { Target, View } from "./target.js";
import { read } from "./values.js";

type Binder = (attrs: ElementAttrs, ...target: Untyped[]) => ElementAttrs;

const kind: Comparable = { [LAZY]: (old: Bound, next: Bound) => old.refresh(next) };

export class Bound {
  readonly tag = kind;
  private vnode: Untyped;
  private field: Field | undefined;
  private place: Target | undefined;

  constructor(
    readonly binder: Binder,
    readonly owner: Target[0],
    readonly name: Target[1],
    private view: View | undefined,
    private notify: Target[3],
  ) {}

  get target(): Target {
    return this.place ?? ([this.owner, this.name, this.view, this.notify] as Target);
  }

  copy(): Bound {
    const [owner, name, view, notify] = this.target;
    return new Bound(this.binder, owner, name, view, notify);
  }

  bind(attrs: ElementAttrs): ElementAttrs {
    const bound = this.binder(attrs, ...this.target);
    // The field's own target is kept up to date. An old view would keep its whole draw in memory.
    this.place = (bound.onredraw as Binding).target;
    this.view = this.notify = undefined;
    return bound;
  }

  watch(vnode: m.Vnode): m.Vnode {
    this.field = undefined;
    return (this.vnode = vnode);
  }

  /** Shows the model's value, if `next` binds the same place. It may be done twice in a draw. */
  refresh(next: Bound): boolean {
    if (this.owner !== next.owner || this.name !== next.name) return false;
    const field = (this.field ??= fields.get(this.vnode.dom));
    // One of a group depends on the others, which this draw may add or remove.
    if (!field || field.vnode !== this.vnode || field.group) return false;
    field.target[2] = next.view as View;
    if (next.notify) field.target[3] = next.notify;
    if (!field.composing) field.control.show(field, read(this.owner, this.name));
    validation.drawn?.(field);
    return true;
  }
}

export const bound = (
  binder: Untyped,
  owner: Untyped,
  name: Untyped,
  view: Untyped,
  notify?: Target[3],
): unknown => new Bound(binder, owner, name, view, notify);
