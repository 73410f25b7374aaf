// A bound field in a part of a view that may be skipped. It needs no diff to stay right: while its
// place is the same, comparing it shows the model's value, as a draw of it would.
import type m from "mithril";
import type { ElementAttrs } from "../hooks.js";
import { LAZY } from "../marks.js";
import type { Comparable } from "../memo.js";
import type { Untyped } from "../types.js";
import { fields, validation, valueOf, type Field } from "./field.js";
import type { Target } from "./target.js";

type Binder = (attrs: ElementAttrs, ...target: Untyped[]) => ElementAttrs;

function refresh(old: Bound, { target }: Bound): boolean {
  const field = (old.field ??= fields.get(old.vnode.dom));
  // One of a group depends on the others, which this draw may add or remove.
  if (!field || field.vnode !== old.vnode || field.group) return false;
  const own = field.target;
  if (own[0] !== target[0] || own[1] !== target[1]) return false;
  // They share it, so that a later build binds the latest view.
  if (old.target !== own) old.target = own;
  own[2] = target[2];
  if (own.length > 3) own[3] = target[3];
  if (!field.composing) field.control.show(field, valueOf(field));
  validation.drawn?.(field);
  return true;
}

const kind: Comparable = { [LAZY]: refresh };

class Bound {
  readonly tag = kind;
  vnode: Untyped;
  field: Field | undefined;

  constructor(
    readonly binder: Binder,
    public target: Target,
  ) {}

  bind(attrs: ElementAttrs): ElementAttrs {
    return this.binder(attrs, ...this.target);
  }

  watch(vnode: m.Vnode): m.Vnode {
    this.field = undefined;
    return (this.vnode = vnode);
  }
}

export const bound = (binder: Untyped, ...target: unknown[]): unknown =>
  new Bound(binder, target as Target);
