// Prints the lowered tree as calls of `m()`: expressions where possible, statements where needed.
import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import type { Annotations } from "../../types/annotations.js";
import type { Module } from "../module.js";
import { printBody } from "./children.js";
import { Sequence, type Context } from "./context.js";
import { printMixins } from "./mixin.js";

/** The statements of the view, and the builders that it calls. */
export function printView(
  { names, template: { facts }, scopes, view, serverView }: Module,
  types: Annotations | undefined,
): { statements: t.Statement[]; builders: t.Statement[] } {
  const builders: t.Statement[] = [];
  const frame = { children: new Sequence(), exitsEarly: false };
  const usesOfRest = [...scopes.references.values()].filter(
    ({ referent }) => referent.kind === "instance" && referent.name === "$rest",
  );
  const ownAttrs = usesOfRest.length === 1 && !serverView ? scopes.data.ownAttrs() : undefined;
  const context: Context = {
    names,
    facts,
    ownAttrs,
    types,
    builders,
    out: [],
    frame,
    builder: undefined,
  };
  const body = printBody(view.children, context);
  const mixins = printMixins(view, context);
  const prologue = [...view.prologue];
  types?.startFromData(prologue);
  if (facts.hasLooseMarkup) {
    // Where a function that holds markup puts it, if it can be called from anywhere.
    const output = names.get("output");
    types?.variable(output, "list");
    prologue.push(b.declare("let", output, b.array([])));
  }
  return { statements: [...prologue, ...mixins, ...body], builders };
}
