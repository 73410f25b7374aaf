// `$root` and its kin, which are worked out from the vnode at the start of each draw.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { placeOf } from "../../lower/dev.js";
import { hasCode } from "../../lower/nodes.js";
import { hooksReadAttrs } from "../types/attrs.js";
import type { Module } from "./module.js";
import { unreadChecks } from "./unread.js";

/** Those that are used. With `hasInstance`, a variable stands for the instance, where `state` cannot. */
function drawValues(
  { names, scopes }: Module,
  hasInstance: boolean,
): [t.Identifier, t.Expression][] {
  const orEmpty = (owner: string, key: string, empty: t.Expression): t.Expression =>
    b.logical(b.member(names.get(owner), key), "??", empty);
  const instance = (): t.Expression[] => (hasInstance ? [names.get("instance")] : []);
  const values: Record<string, () => t.Expression> = {
    // Under `m.mount`, a vnode has neither attrs nor children.
    $attrs: () => orEmpty("$vnode", "attrs", b.object([])),
    $root: () => names.call("dataOf", names.get("$vnode"), ...instance()),
    $children: () => orEmpty("$vnode", "children", b.array([])),
    $opts: () => orEmpty("$attrs", "$opts", b.object([])),
    $rest: () => names.call("restOf", names.get("$attrs"), ...scopes.data.ownAttrs().map(b.string)),
  };
  return Object.entries(values)
    .filter(
      ([name]) =>
        names.find(name) ?? (name === "$attrs" && (names.find("$opts") ?? names.find("$rest"))),
    )
    .map(([name, value]) => [names.get(name), value()]);
}

/** The names that each draw declares anew, unless the view has variables of its own as well. */
export function perDrawNames({ scopes, settings, template, view }: Module): string[] | undefined {
  const hasOwn = view.prologue.length > 0 || view.mixins.size > 0 || view.children.some(hasCode);
  if (hasOwn || template.facts.hasLooseMarkup || settings.hot) return undefined;
  return scopes.setupUsesDraw ? [] : ["$vnode", "$attrs", "$root", "$children", "$opts", "$rest"];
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

/** With `dev`, the statements that warn of a write that will be lost, and of an attr that is dropped. */
export function devChecks(module: Module): t.Statement[] {
  const { names, settings, scopes } = module;
  if (!settings.dev) return [];
  const { written, assigned, fields, isOpen, restReceivers } = scopes.data;
  const checks: t.Expression[] = [];
  if (written.size > 0) {
    const places = (assigned.size > 0 ? [written, assigned] : [written]).map((spans) =>
      b.object([...spans].map(([name, span]) => b.property(name, placeOf(span)))),
    );
    checks.push(names.call("checkWrites", names.get("$vnode"), names.get("$root"), ...places));
  }
  const dropped = ["class", "id"].filter((name) => !fields.has(name)).map(b.string);
  if (dropped.length > 0 && !isOpen && restReceivers.size === 0 && !hooksReadAttrs(module)) {
    const file = b.string(settings.filename ?? "template");
    checks.push(names.call("checkDropped", names.get("$vnode"), file, ...dropped));
  }
  return [...checks, ...unreadChecks(module)].map(b.statement);
}
