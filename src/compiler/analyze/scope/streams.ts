// The streams whose values may hold the place that a binding writes to: `user` in `user().name`, and
// `todos` for a field of an item of `each todo in todos()`.
import type * as t from "@babel/types";
import { calledPath, constantOf, propertyName } from "../../js/values.js";
import { isMember, withoutTypes } from "../../js/walk.js";
import { pathOf } from "../directives/binding.js";
import type { TwoWayBinding } from "../directives/tree.js";
import type { Reference } from "./reference.js";
import type { Row, Scope } from "./scope.js";

export const CALL = Symbol("call");

/** A name, and the steps from it: a key, a name that holds a key, or a call. */
export interface Path {
  readonly root: Reference;
  readonly keys: readonly (string | Reference | typeof CALL)[];
  /** It is a part of a loop's list, and not of the binding's own path. */
  readonly isOfLoop?: boolean;
}

/** The loop whose item a name is, or is a field of. */
function rowOf({ referent }: Reference): Row | undefined {
  if (referent.kind === "field") return referent.row;
  if (referent.kind === "loop") return referent.part === "index" ? undefined : referent.row;
  if (referent.kind !== "variable" || referent.binding.loopPart() !== "item") return undefined;
  return referent.binding.scope.row;
}

/** The innermost comes first. `scope` is the binding's, where each path will be read again. */
export function streamsAround(
  binding: TwoWayBinding,
  scope: Scope,
  references: ReadonlyMap<t.Node, Reference>,
): Path[] {
  function visible(node: t.Node): Reference | undefined {
    const reference = references.get(node);
    const { referent } = reference ?? {};
    const isHidden =
      referent?.kind === "variable" && scope.lookUp(referent.binding.name) !== referent.binding;
    return isHidden ? undefined : reference;
  }

  function pathTo(written: t.Node): Path | undefined {
    const node = withoutTypes(written);
    const root = visible(node);
    if (root) return { root, keys: [] };
    const called = calledPath(node);
    const owner = called ? pathTo(called) : isMember(node) ? pathTo(node.object) : undefined;
    if (!owner || !isMember(node)) return owner && { ...owner, keys: [...owner.keys, CALL] };
    const index = constantOf(node.property)?.value;
    const key =
      typeof index === "number" ? `${index}` : (propertyName(node) ?? visible(node.property));
    return key === undefined ? undefined : { ...owner, keys: [...owner.keys, key] };
  }

  const streams: Path[] = [];
  function add(node: t.Node, isOfLoop: boolean): void {
    const path = pathTo(node);
    if (path) streams.push({ ...path, isOfLoop });
  }
  function collect(written: t.Node, isOfLoop: boolean): void {
    const node = withoutTypes(written);
    const called = calledPath(node);
    if (called) add(called, isOfLoop);
    const inner = called ?? (isMember(node) ? node.object : undefined);
    if (inner) return collect(inner, isOfLoop);
    const reference = references.get(node);
    const loop = reference && rowOf(reference)?.loop;
    if (!loop) return;
    // `data-each` calls the end of its path by itself.
    if (loop.directive && !calledPath(withoutTypes(loop.list))) add(loop.list, true);
    collect(loop.list, true);
  }

  const path = pathOf(binding.value);
  if (path && binding.control !== "this") collect(path, false);
  return streams;
}
