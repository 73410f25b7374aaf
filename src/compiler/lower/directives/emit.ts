// What `data-tap` and `data-event-*` share.
import path from "node:path";
import type * as t from "@babel/types";
import type { Attribute } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { at, withRole, type Meaning } from "../../js/marks.js";
import { keyOf } from "../../js/values.js";
import { ask, drawName, helper, type Context } from "../context.js";
import { placeOf } from "../dev.js";
import type { Parts } from "../parts.js";
import { attributeOf } from "./directive.js";
import { valueOf } from "./reading.js";
import { textOf } from "./source.js";

type Item = Extract<Meaning, { kind: "item" }>;

function nameOf(attribute: Attribute, context: Context): t.Expression {
  const text = textOf(attribute);
  if (text.startsWith("$")) return valueOf(attribute, context);
  return text === "true" ? b.boolean(true) : b.string(text || "tapped");
}

/** The item's place in the data, as in `menus.0.items.1`, for the parts of a template literal. */
function pathTo(item: Item): (string | t.Expression)[] {
  const outer = item.outer() as Item | undefined;
  const [head = "", ...rest] = item.row.path?.split(".") ?? [];
  const isOuterItem = head === "$item" || (outer?.value as t.Identifier | undefined)?.name === head;
  const steps = isOuterItem || head === "$root" || !head ? rest : [head, ...rest];
  const isRelative = outer && (isOuterItem || (outer.row.implicit && /^[^$]/.test(head)));
  const start = isRelative ? [...pathTo(outer), "."] : [];
  return [...start, ...steps.map((step) => `${step}.`), item.slot().index];
}

function positionOf({ span }: Attribute): t.Expression {
  return ask(at(span, b.id("$item")), {
    answer(meaning) {
      if (meaning?.kind !== "item") return b.object([]);
      const { list, index } = meaning.slot();
      const fields = { path: b.template(pathTo(meaning)), item: meaning.value, index, array: list };
      return b.object(Object.entries(fields).map(([key, value]) => b.property(key, value)));
    },
  });
}

/** A handler that emits. The name is worked out when the event happens. */
export function emitOn(
  type: string,
  emitter: "emit" | "emitOnKey",
  attribute: Attribute,
  parts: Parts,
  context: Context,
): void {
  const { names, settings } = context;
  const event = names.create("event");
  const view = b.string(path.parse(settings.filename ?? "").name);
  const args = [nameOf(attribute, context), drawName(context, "$vnode"), view];
  const call = helper(context, emitter, names.id(event), ...args, positionOf(attribute));
  const { node } = parts;
  const name = `on${type}`;
  const element = node.type === "Element" ? { tag: node.tag, svg: node.svg } : {};
  const role = { kind: "handler", name, ...element } as const;
  const handler = at(attribute.span, withRole(role, b.arrow([names.id(event)], call)));
  if (settings.dev && emitter === "emit") {
    const about = [drawName(context, "$vnode"), b.string(attribute.name), placeOf(attribute.span)];
    parts.wrappers.push((attrs) => helper(context, "checkContext", attrs, ...about));
  }
  // As a plain handler, it leaves its row free to be skipped.
  const mayHaveOne =
    attributeOf(parts, name) ??
    parts.spreads[0] ??
    parts.members.find((one) => keyOf(one) === name);
  if (!mayHaveOne) parts.members.push(b.property(name, handler));
  else parts.wrappers.push((attrs) => helper(context, "before", attrs, b.string(name), handler));
}
