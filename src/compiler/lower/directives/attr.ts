// `data-attr`, and `data-attr-enable`, which leaves out an attribute whose value is falsy.
import type * as t from "@babel/types";
import type { Span } from "../../../diagnostics/span.js";
import { isEventName, spellsBooleans } from "../../../html/names.js";
import type { Reader } from "../../analyze/directives/tree.js";
import * as b from "../../js/build.js";
import { entriesOf, isBoolean } from "../../js/values.js";
import type { Context } from "../context.js";
import type { Parts } from "../parts.js";
import { handOver, read } from "./reading.js";

/** The tag of an HTML element. */
export const tagOf = ({ node }: Parts): string =>
  node.type === "Element" && !node.svg ? node.tag : "";

export function dropAttribute(parts: Parts, name: string): void {
  const lower = name.toLowerCase();
  parts.attributes = parts.attributes.filter((other) => other.name.toLowerCase() !== lower);
}

/** Gives the tag an attribute as if the template had. It replaces its namesake, but for a class. */
export function setAttribute(parts: Parts, name: string, value: t.Expression, span: Span): void {
  if (name === "style") return void parts.styles.push(value);
  if (name === "class") return void parts.classes.push(value);
  dropAttribute(parts, name);
  parts.attributes.push({ name, value, escape: true, span });
}

export function lowerAttr({ kind, value, span }: Reader, parts: Parts, context: Context): void {
  const isTruthyOnly = kind === "attr-enable";
  const entries = entriesOf(value);
  if (!entries) {
    const source = (value.type === "ObjectExpression" ? handOver : read)(value, context);
    const mode = b.string(isTruthyOnly ? "truthy" : "attrs");
    return void parts.spreads.push(context.names.call("readAll", source, mode));
  }
  for (const [name, written] of entries) {
    // A handler is a function that must not be called now.
    const one = (isEventName(name) ? handOver : read)(written, context);
    const mayBeShownFalsy = isTruthyOnly && (!isBoolean(one) || spellsBooleans(name));
    setAttribute(parts, name, mayBeShownFalsy ? b.logical(one, "||", b.none()) : one, span);
  }
}
