// `$root` and its kin, which are worked out from the vnode at the start of each draw.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { placeOf } from "../../lower/dev.js";
import type { Module } from "./module.js";

/** Those that are used. With `hasInstance`, a variable stands for the instance, where `state` cannot. */
function drawValues({ names }: Module, hasInstance: boolean): [t.Identifier, t.Expression][] {
  const orEmpty = (owner: string, key: string, empty: t.Expression): t.Expression =>
    b.logical(b.member(names.get(owner), key), "??", empty);
  const instance = (): t.Expression[] => (hasInstance ? [names.get("instance")] : []);
  const values: Record<string, () => t.Expression> = {
    // Under `m.mount`, a vnode has neither attrs nor children.
    $attrs: () => orEmpty("$vnode", "attrs", b.object([])),
    $root: () => names.call("dataOf", names.get("$vnode"), ...instance()),
    $children: () => orEmpty("$vnode", "children", b.array([])),
    $opts: () => orEmpty("$attrs", "$opts", b.object([])),
  };
  return Object.entries(values)
    .filter(([name]) => names.find(name) ?? (name === "$attrs" && names.find("$opts")))
    .map(([name, value]) => [names.get(name), value()]);
}

export const declareDrawValues = (
  kind: "const" | "let",
  module: Module,
  hasInstance: boolean,
): t.Statement[] =>
  drawValues(module, hasInstance).map(([name, value]) => b.declare(kind, name, value));

/** Brings them up to date from a parameter named `vnode`. */
export const assignDrawValues = (module: Module): t.Statement[] => [
  b.statement(b.assign(module.names.get("$vnode"), module.names.get("vnode"))),
  ...drawValues(module, true).map(([name, value]) => b.statement(b.assign(name, value))),
];

/** With `dev`, the statement that warns of a write that the next draw will not see. */
export function writeCheck({ names, settings, scopes }: Module): t.Statement[] {
  const { written } = scopes.data;
  if (!settings.dev || written.size === 0) return [];
  const places = b.object([...written].map(([name, span]) => b.property(name, placeOf(span))));
  return [b.statement(names.call("checkWrites", names.get("$vnode"), names.get("$root"), places))];
}
