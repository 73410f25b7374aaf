// The user's names as the text for checking spells them. A name of the data becomes `$root.name`.
import type * as t from "@babel/types";
import type { InstanceName } from "../../analyze/scope/reference.js";
import type { Row } from "../../analyze/scope/scope.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import type { AttrsTypes } from "./attrs.js";
import type { Checking } from "./context.js";

export const loopName = (
  row: Row,
  part: "item" | "index" | "list",
  checking: Checking,
): t.Identifier => checking.id(`$${part === "list" ? "array" : part}${row.depth}`);

/** What holds the fields that undeclared names mean: the data, or the item of `row`. */
export const ownerIn = (row: Row | undefined, checking: Checking): t.Identifier =>
  row ? loopName(row, "item", checking) : checking.id("$root");

/** The name that is printed for an identifier, or `undefined` if it stays as it is written. */
export function resolvedName(node: t.Identifier, checking: Checking): t.Expression | undefined {
  const referent = checking.scopes.references.get(node)?.referent;
  const span = spanOf(node);
  switch (referent?.kind) {
    case "field": {
      const property = at(span, b.id(node.name));
      return at(span, { ...b.member(ownerIn(referent.row, checking), node.name), property });
    }
    case "loop":
      return at(span, loopName(referent.row, referent.part, checking));
    case "instance":
      return at(span, checking.id(referent.name));
    case "self":
      return at(span, checking.id("$component"));
    case "element":
      return at(span, b.string(node.name));
    case "link":
      return at(span, checking.helper("link"));
    default:
      return undefined;
  }
}

/**
 * Declares the names such as `prompt` that are a global unless the data, or the item of `row`, has
 * such a field. As constants they are narrowed like any other name.
 */
export function fieldsOrGlobals(row: Row | undefined, checking: Checking): t.Statement[] {
  const names = new Set<string>();
  for (const { node, referent } of checking.scopes.references.values()) {
    if (referent.kind === "field-or-global" && referent.row === row) names.add(node.name);
  }
  return [...names].map((name) => {
    // Plain Pug reads the page's own variables from the window, as in `window.jQuery`.
    const isOpen = checking.isPlain && /^(window|globalThis)$/.test(name);
    const value = isOpen
      ? checking.helper("untyped")
      : checking.call("lookUp", ownerIn(row, checking), b.string(name));
    return b.declare("const", b.id(name), value);
  });
}

/** The types of `$root` and its kin. */
export function instanceTypes(
  { attrs, data }: AttrsTypes,
  checking: Checking,
): Record<InstanceName, string> {
  const vnode = checking.type("Vnode", attrs);
  return {
    $vnode: vnode,
    $attrs: `${vnode}["attrs"]`,
    $root: data,
    $rest: "Record<string, any>",
    $children: `${vnode}["children"]`,
    $opts: "any",
    $context: "any",
    $ctrl: "any",
    $errors: checking.hasAttrs ? checking.type("ErrorsOf", data) : checking.type("AnyErrors"),
    $valid: "boolean",
  };
}
