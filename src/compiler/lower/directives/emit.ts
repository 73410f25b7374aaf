// `data-tap` and `data-event-*`.
import path from "node:path";
import type * as t from "@babel/types";
import type { Emitter } from "../../analyze/directives/tree.js";
import { nearestDataEach, type Row, type Scope } from "../../analyze/scope/scope.js";
import * as b from "../../js/build.js";
import { at } from "../../js/notes.js";
import type { Context } from "../context.js";
import { placeOf } from "../dev.js";
import { handlerOn } from "../handler.js";
import { lowerCode } from "../javascript.js";
import { rowParameter } from "../loop.js";
import { apply } from "../nodes.js";
import type { Parts } from "../parts.js";
import { tagOf } from "./attr.js";
import { read } from "./reading.js";

/** The item's path in the data, as in `menus.0.items.1`, as the parts of a template literal. */
function pathTo(row: Row, scope: Scope, context: Context): (string | t.Expression)[] {
  const outer = nearestDataEach(row.outer);
  const [head = "", ...rest] = row.loop.directive?.path?.split(".") ?? [];
  const isOuterItem = head === "$item" || outer?.scope.bindings.get(head)?.loopPart() === "item";
  const steps = isOuterItem || head === "$root" || !head ? rest : [head, ...rest];
  const isFieldOfOuter = outer?.loop.variables.length === 0 && /^[^$]/.test(head);
  const start =
    outer && (isOuterItem || isFieldOfOuter) ? [...pathTo(outer, scope, context), "."] : [];
  return [...start, ...steps.map((step) => `${step}.`), rowParameter(row, "index", scope, context)];
}

/** Where in the nearest `data-each` the tag stands. */
function positionOf(directive: Emitter, context: Context): t.Expression {
  const scope = context.scopes.scopeOf(directive);
  const row = nearestDataEach(scope.row);
  if (!row) return b.object([]);
  return b.object([
    b.property("path", b.template(pathTo(row, scope, context))),
    b.property("item", rowParameter(row, "item", scope, context)),
    b.property("index", rowParameter(row, "index", scope, context)),
    b.property("array", rowParameter(row, "list", scope, context)),
  ]);
}

export function lowerEmit(directive: Emitter, parts: Parts, context: Context): void {
  const { names, settings } = context;
  const { node } = parts;
  const { span } = directive;
  const args = [
    lowerCode(read(directive.value, context), context),
    names.get("$vnode"),
    b.string(path.parse(settings.filename ?? "").name),
    positionOf(directive, context),
  ];

  function listen(name: string, emitter: "emit" | "emitOnKey"): void {
    const call = names.call(emitter, names.get("event"), ...args);
    const value = at(span, b.arrow([names.get("event")], call));
    const mayHaveOne =
      parts.spreads.length > 0 ||
      parts.attributes.some((attribute) => attribute.name.toLowerCase() === name) ||
      parts.members.some((member) => member.type === "Prop" && member.key === name);
    if (mayHaveOne) return void parts.steps.push(apply("before", b.string(name), value));
    // As a plain handler, it leaves its row free to be skipped.
    const handler = handlerOn(name, node.type === "Element" ? node : undefined);
    parts.members.push({ type: "Prop", key: name, value, handler });
  }

  if (settings.dev) {
    const about = [names.get("$vnode"), b.string(directive.name), placeOf(span)];
    parts.steps.push(apply("checkContext", ...about));
  }
  listen(`on${directive.event}`, "emit");
  // The browser itself turns Enter and Space on these into a click, or types them.
  const handlesKeys = /^(button|input|select|summary|textarea)$/.test(tagOf(parts));
  if (directive.kind === "tap" && !handlesKeys) listen("onkeydown", "emitOnKey");
}
