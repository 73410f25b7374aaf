// Prints the lowered tree as calls of `m()`: expressions where possible, statements where needed.
import type * as t from "@babel/types";
import * as b from "../../../js/build.js";
import type { Annotations } from "../../types/annotations.js";
import { hooksOf } from "../definition.js";
import { perDrawNames } from "../draw.js";
import type { Module } from "../module.js";
import { printBody } from "./children.js";
import { Sequence, type Context } from "./context.js";
import { printMixins } from "./mixin.js";

/** The statements of the view, and the builders that it calls. */
export function printView(
  module: Module,
  types: Annotations | undefined,
): { statements: t.Statement[]; builders: t.Statement[] } {
  const { names, scopes, view, serverView } = module;
  const { facts } = module.template;
  const builders: t.Statement[] = [];
  const frame = { children: new Sequence(), exitsEarly: false };
  const uses: string[] = [];
  for (const { referent } of scopes.references.values()) {
    if (referent.kind === "instance") uses.push(referent.name);
  }
  const isRestSole = uses.filter((name) => name === "$rest").length === 1;
  const ownAttrs = isRestSole && !serverView ? scopes.data.ownAttrs() : undefined;
  // A hook gets the vnode, and with it the children.
  const onlyYields =
    hooksOf(module).length === 0 && !uses.includes("$vnode") && !uses.includes("$children");
  const context: Context = {
    names,
    facts,
    ownAttrs,
    onlyYields,
    perDraw: perDrawNames(module),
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
