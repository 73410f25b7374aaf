// Gives the class of `style(scoped)` to each element that the template writes. From here on it is an
// ordinary class, which ends up in the selector wherever the element's own classes would.
import type * as t from "@babel/types";
import type * as view from "../analyze/tree.js";
import * as b from "../js/build.js";
import { constantOf, entriesOf, outcomesOf, stringOf } from "../js/values.js";
import type { Context } from "./context.js";
import { apply } from "./nodes.js";
import type { Parts } from "./parts.js";
import type { ScopedElement } from "./tree.js";

/** A page never shows these. */
const UNSTYLED = /^(base|head|link|meta|script|style|title)$/;

/** The words that some values of `class` or `id` can give, unless only the draw can tell. */
function wordsOf(values: readonly (t.Node | null)[]): string[] | undefined {
  const words: string[] = [];
  for (const value of values) {
    if (!value || value.type === "SpreadElement") return undefined;
    const own = wordsIn(value);
    if (!own) return undefined;
    words.push(...own);
  }
  return words;
}

function wordsIn(value: t.Node): string[] | undefined {
  const constant = constantOf(value);
  if (constant) return String(constant.value).split(/\s+/);
  if (value.type === "ArrayExpression") return wordsOf(value.elements);
  if (value.type === "ConditionalExpression" || value.type === "LogicalExpression") {
    return wordsOf(outcomesOf(value));
  }
  return entriesOf(value)?.flatMap(([name]) => name.split(/\s+/));
}

function describe({ node, attributes, classes, spreads }: Parts, tag?: string): ScopedElement {
  if (spreads.length > 0 || node.directives.some(({ kind }) => kind === "prop")) return { tag };
  const valuesOf = (wanted: string): t.Expression[] =>
    attributes.filter(({ name }) => name.toLowerCase() === wanted).map(({ value }) => value);
  return {
    tag,
    classes: wordsOf([...valuesOf("class"), ...classes]),
    ids: wordsOf(valuesOf("id")),
  };
}

/** The constant classes stay first, and the scope joins them, so that a redraw builds no string for it. */
function withClass(attributes: view.Attribute[], scope: string, node: view.Tag): view.Attribute[] {
  const own = { name: "class", value: b.string(scope), escape: true, span: node.span };
  const index = attributes.findIndex(
    ({ name, value }) => name === "class" && stringOf(value) === undefined,
  );
  return attributes.toSpliced(index < 0 ? attributes.length : index, 0, own);
}

export function addScopeClass(parts: Parts, { template, scopes, scoped }: Context): void {
  const scope = template.styles?.scope;
  if (scope === undefined) return;
  const { node } = parts;
  if (node.type === "Element") {
    if (UNSTYLED.test(node.tag)) return;
    scoped.push(describe(parts, node.tag));
    // Rows directly in a table gain one.
    if (node.tag === "table") scoped.push({ tag: "tbody", classes: [], ids: [] });
  } else if (node.dynamic) {
    scoped.push(describe(parts));
    return void parts.steps.push(apply("scopeIfElement", b.string(scope)));
  } else if (scopes.references.get(node.tag)?.referent.kind === "link") {
    // Mithril drops a `className` that stands beside a `class`.
    parts.attributes = parts.attributes.map((one) =>
      one.name === "className" ? { ...one, name: "class" } : one,
    );
    const hasOwnTag = parts.attributes.some(({ name }) => name === "selector");
    scoped.push(hasOwnTag ? {} : describe(parts, "a"));
  } else return;
  parts.attributes = withClass(parts.attributes, scope, node);
}
