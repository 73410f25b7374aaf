// `$root` and its kin, which are worked out from the vnode at the start of each draw.
import type * as t from "@babel/types";
import { lineAndColumn } from "../../../diagnostics/span.js";
import * as b from "../../js/build.js";
import type { Name } from "../../js/names.js";
import type { Module } from "./module.js";

export interface DrawValue {
  readonly name: Name;
  value(): t.Expression;
}

/** Those that are used. `instance` names an object that stands for the instance, if `state` cannot. */
export function drawValues({ names }: Module, instance?: Name): DrawValue[] {
  const { $vnode, $attrs, $root, $children, $opts } = names.draw;
  const orEmpty = (owner: Name, key: string, empty: t.Expression): t.Expression =>
    b.logical(b.member(names.id(owner), key), "??", empty);
  const data = (): t.Expression =>
    b.call(names.helper("dataOf"), names.id($vnode), ...(instance ? [names.id(instance)] : []));
  $attrs.used ||= $opts.used;
  const all: DrawValue[] = [
    // Under `m.mount`, a vnode has neither attrs nor children.
    { name: $attrs, value: () => orEmpty($vnode, "attrs", b.object([])) },
    { name: $root, value: data },
    { name: $children, value: () => orEmpty($vnode, "children", b.array([])) },
    { name: $opts, value: () => orEmpty($attrs, "$opts", b.object([])) },
  ];
  return all.filter(({ name }) => name.used);
}

/** With `dev`, the statement that warns of a write that the next draw will not see. */
export function writeCheck({ names, settings, resolution }: Module): t.Statement[] {
  if (!settings.dev || resolution.written.size === 0) return [];
  const places = [...resolution.written].map(([name, span]) => {
    const where = span && `${span.file.path ?? "template"}:${lineAndColumn(span).line}`;
    return b.property(name, b.string(where ?? "template"));
  });
  const args = [names.id(names.draw.$vnode), names.id(names.draw.$root), b.object(places)];
  return [b.statement(b.call(names.helper("checkWrites"), ...args))];
}
