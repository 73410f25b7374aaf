// How each directive is written. What it does is in lower/directives/.
import type * as t from "@babel/types";
import { fail } from "../../../diagnostics/diagnostic.js";
import { HOOKS } from "../../../html/names.js";
import * as b from "../../js/build.js";
import { spanOf } from "../../js/notes.js";
import { constantOf } from "../../js/values.js";
import type { Context } from "../context.js";
import type { Attribute } from "../tree.js";
import { isBindingName, parseBinding, parseMember } from "./binding.js";
import { isLoneLiteral, parseString, textOf } from "./source.js";
import type { Directive, Emitter, Reader } from "./tree.js";

/** The tag that a directive stands on. */
export interface Owner {
  /** The name of an HTML element. */
  readonly html: string | undefined;
  /** The tag of a component. */
  readonly component: t.Expression | undefined;
  readonly attributes: readonly Attribute[];
  readonly spreads: readonly t.Expression[];
  /** Those that apply before this one. */
  readonly directives: Directive[];
}

export interface Syntax {
  readonly name: string;
  /** For a directive that has many names, and may stand on a tag once under each. */
  hasName?(name: string): boolean;
  readonly mayBeBare?: boolean;
  /** Other libraries use the name too, and this is their use of it. */
  isPlain?(text: string, owner: Owner): boolean;
  replacesChildren?(directive: Directive, owner: Owner): boolean;
  parse(attribute: Attribute, owner: Owner, context: Context): Directive;
}

/** The elements whose `data-value` is their `value`. On any other, it is the text. */
export const takesValue = (tag: string | undefined): boolean =>
  /^(input|textarea|select|progress|meter)$/.test(tag ?? "");

const reader = (kind: Reader["kind"], more?: Partial<Syntax>): Syntax => ({
  name: `data-${kind}`,
  parse(attribute, _, context) {
    const { name, span } = attribute;
    return { kind, name, span, value: parseString(attribute, context) };
  },
  ...more,
});

/** A directive that takes `{ name: value }`. */
const objectReader = (kind: Reader["kind"]): Syntax =>
  reader(kind, {
    parse(attribute, _, context) {
      const { name, span } = attribute;
      const value = parseString(attribute, context);
      if (constantOf(value)) fail("directive-needs-object", spanOf(value) ?? span, { name });
      return { kind, name, span, value };
    },
  });

function emitter(
  kind: Emitter["kind"],
  event: string,
  attribute: Attribute,
  context: Context,
): Emitter {
  const { name, span } = attribute;
  if (HOOKS.has(`on${event}`)) fail("event-is-hook", span, { type: event });
  const text = textOf(attribute);
  const constant = text === "true" ? b.boolean(true) : b.string(text || "tapped");
  const value = text.startsWith("$") ? parseString(attribute, context) : constant;
  return { kind, name, span, event, value };
}

/**
 * In the order in which they apply. A later style wins, and a later handler runs first, so that the
 * model is updated before anything hears of it. Attributes come before the bindings that read them.
 */
export const SYNTAXES: readonly Syntax[] = [
  objectReader("attr"),
  objectReader("attr-enable"),
  reader("value", {
    isPlain: (text) => text === "" || isLoneLiteral(text),
    replacesChildren: (_, { html }) => html === "textarea" || !takesValue(html),
  }),
  reader("html", { isPlain: isLoneLiteral, replacesChildren: () => true }),
  reader("select"),
  reader("enable"),
  objectReader("class-enable"),
  objectReader("style"),
  reader("visible"),
  // Bootstrap's dropdowns have `data-display="static"`.
  reader("display", { isPlain: (text) => text === "static" }),
  {
    name: "data-tap",
    mayBeBare: true,
    parse: (attribute, _, context) => emitter("tap", "click", attribute, context),
  },
  {
    name: "data-event-",
    hasName: (name) => /^data-event-./.test(name),
    mayBeBare: true,
    parse: (attribute, _, context) =>
      emitter("event", attribute.name.slice("data-event-".length), attribute, context),
  },
  objectReader("prop"),
  // On an element, `data-model` is for `mountAll`.
  reader("model", { isPlain: (_, { component }) => !component }),
  { name: "data-member", parse: parseMember },
  {
    name: "data-bind",
    hasName: isBindingName,
    parse: parseBinding,
    replacesChildren: (directive, { html }) =>
      directive.kind !== "bind" ||
      /^(editable|markup)$/.test(directive.control) ||
      (html === "textarea" && directive.control === "text"),
  },
];
