// `data-bind`, with its name and modifiers, and `data-member`.
import type * as t from "@babel/types";
import { fail } from "../../../diagnostics/diagnostic.js";
import type { Span } from "../../../diagnostics/span.js";
import { closest } from "../../../diagnostics/suggest.js";
import { callbackFor } from "../../../html/callbacks.js";
import { HOOKS } from "../../../html/names.js";
import { spanOf } from "../../js/notes.js";
import { calledPath, constantOf, isString } from "../../js/values.js";
import { withoutTypes } from "../../js/walk.js";
import type { Context } from "../context.js";
import type { Attribute } from "../tree.js";
import { defaultControl, inputType, isCustom, isField, namedControls } from "./controls.js";
import { checkModifiers, modifiersFor, NO_MODIFIERS } from "./modifiers.js";
import { KNOCKOUT } from "./near-misses.js";
import { contentOf, parseString, textOf } from "./source.js";
import type { Owner } from "./syntax.js";
import type { Control, Directive, TwoWayBinding } from "./tree.js";

export const isBindingName = (name: string): boolean => /^data-bind($|[:.])/i.test(name);

/** The name or member that a binding writes to. `name()` and `name!` mean `name`. */
export function pathOf(written: t.Expression): t.Identifier | t.MemberExpression | undefined {
  const bare = withoutTypes(written);
  const path = calledPath(bare) ?? bare;
  const isPath = path.type === "Identifier" || path.type === "MemberExpression";
  return isPath && !constantOf(path) ? path : undefined;
}

/** The control of `data-bind:property`. With an event to listen for, any property can be bound. */
function namedControl(property: string, hasEvent: boolean, owner: Owner, span: Span): Control {
  if (property === "this") return "this";
  if (property === "" || property === "key" || HOOKS.has(property)) {
    fail("reserved-binding", span, { property });
  }
  if (owner.component) return "component";
  const controls = namedControls(owner);
  const known = controls.get(property);
  if (known) return known;
  const isMarkup = property.endsWith("HTML");
  if (isCustom(owner) && !isMarkup) {
    return /^(value|checked)$/.test(property) && !owner.directives.some(isField)
      ? "custom"
      : "property";
  }
  if (hasEvent && !isMarkup) return "property";
  const names = [...controls.keys()];
  const advice = adviceFor(property, names, owner);
  const listed = names.map((name) => `\`${name}\``).join(", ");
  return fail("unknown-binding", span, { property, advice, names: listed });
}

function adviceFor(property: string, names: string[], owner: Owner): string {
  const guess = closest(property, names, 2);
  if (guess) return ` Did you mean \`data-bind:${guess}\`?`;
  if (property.endsWith("HTML")) {
    return " `innerHTML` needs `contenteditable`, and `data-html` shows markup one way.";
  }
  const isUsual = /^(value|checked|group)$/.test(property) && defaultControl(owner);
  return isUsual ? " `data-bind` with no name binds this field." : "";
}

/** Two bindings clash if they would set one property, or if each would make the element a field. */
function clashes(binding: TwoWayBinding, other: Directive): boolean {
  if (other.kind !== "bind") return false;
  const propertyOf = ({ control, property }: TwoWayBinding): string =>
    control === "modal" ? "open" : property;
  return (isField(binding) && isField(other)) || propertyOf(binding) === propertyOf(other);
}

export function parseBinding(attribute: Attribute, owner: Owner, context: Context): Directive {
  const { name, span } = attribute;
  const { report } = context.analysis;
  const text = textOf(attribute);
  const binding = /^\s*([\w$]+)\s*:/.exec(text)?.[1];
  if (binding) {
    const instead = KNOCKOUT.get(binding) ?? "a directive of its own for each binding";
    fail("knockout-binding", contentOf(attribute).span, { binding, instead });
  }
  const [head = "", ...written] = name.split(".");
  const named = head.includes(":") ? head.slice(head.indexOf(":") + 1) : undefined;
  checkModifiers(written, span);
  if (owner.component && isString(owner.component) && named !== "this") {
    fail("binding-on-dynamic-tag", span);
  }
  const hasEvent = written.some((modifier) => modifier.startsWith("on"));
  let control =
    named === undefined ? defaultControl(owner) : namedControl(named, hasEvent, owner, span);
  if (!control && isCustom(owner)) {
    if (written.length > 0) control = "custom";
    else report.warn("binding-shows-text", span);
  }
  const value = parseString(attribute, context);
  if (!control) {
    for (const modifier of written) report.warn("idle-modifier", span, { modifier });
    return { kind: "value", name, span, value };
  }
  if (!pathOf(value)) {
    const bare = withoutTypes(value);
    const isOptional = (calledPath(bare) ?? bare).type === "OptionalMemberExpression";
    const code = isOptional ? "optional-target" : "unwritable-target";
    report.error(code, spanOf(bare) ?? span, { name });
  }
  let modifiers = modifiersFor(written, control, span, report);
  if (control === "component" && modifiers.on.length === 0) {
    modifiers = { ...modifiers, on: [named ? `on${named}change` : callbackFor("value")] };
  }
  const property = named ?? "value";
  const result = { kind: "bind", control, property, modifiers, name, span, value, text } as const;
  if (owner.directives.some((other) => clashes(result, other))) {
    fail("directives-clash", span, { name });
  }
  return result;
}

export function parseMember(attribute: Attribute, owner: Owner, context: Context): TwoWayBinding {
  const { name, span } = attribute;
  if (owner.html !== "input" || (inputType(owner) ?? "checkbox") !== "checkbox") {
    fail("member-without-checkbox", span);
  }
  if (owner.attributes.some((one) => one.quoted && one.name.toLowerCase() === "data-bind")) {
    fail("directives-clash", span, { name });
  }
  const written = { name, span, value: parseString(attribute, context), text: textOf(attribute) };
  return {
    kind: "bind",
    control: "member",
    property: "value",
    modifiers: NO_MODIFIERS,
    ...written,
  };
}
