import type * as t from "@babel/types";
import { VOID } from "../../../html/elements.js";
import type { Attribute, Node } from "../../analyze/tree.js";
import { fail } from "../../../diagnostics/diagnostic.js";
import type { Context } from "../context.js";
import type { Parts } from "../parts.js";

export interface Directive {
  /** A name that ends in `-` takes any ending. */
  readonly name: string;
  /** It needs no value. */
  readonly mayBeBare?: boolean;
  /** Other libraries use the name too, and this is their use of it. */
  isPlain?(text: string, parts: Parts): boolean;
  /** `attribute` is already out of `parts.attributes`. */
  lower(attribute: Attribute, parts: Parts, context: Context): void;
}

export const isLoneLiteral = (text: string): boolean =>
  /^\s*(true|false|[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?)\s*$/i.test(text);

/** The tag of an HTML element. */
export const tagOf = ({ node }: Parts): string | undefined =>
  node.type === "Element" && !node.svg ? node.tag : undefined;

export const attributeOf = (parts: Parts, name: string): Attribute | undefined =>
  parts.attributes.find((attribute) => attribute.name.toLowerCase() === name);

export function dropAttribute(parts: Parts, name: string): void {
  const lower = name.toLowerCase();
  parts.attributes = parts.attributes.filter((other) => other.name.toLowerCase() !== lower);
}

/** Gives the tag an attribute as if the template had. It replaces its namesake, but for a class. */
export function setAttribute(parts: Parts, name: string, value: t.Expression, by: Attribute): void {
  if (name === "style") return void parts.styles.push(value);
  if (name === "class") return void parts.classes.push(value);
  dropAttribute(parts, name);
  parts.attributes.push({ name, value, escape: true, span: by.span });
}

/** Only one directive can decide what is inside a tag. */
export function setContent(parts: Parts, content: Node[], { name, span }: Attribute): void {
  if (parts.children !== parts.node.children) fail("directives-clash", span, { name });
  const tag = tagOf(parts) ?? "";
  if (VOID.has(tag)) fail("content-in-void-element", span, { tag });
  parts.children = content;
}
