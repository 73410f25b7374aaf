// `data-bind` and `data-member`: which control a binding is on, and what it writes to.
import type * as t from "@babel/types";
import { fail } from "../../../diagnostics/diagnostic.js";
import { spanOf } from "../../js/notes.js";
import { calledPath, constantOf, entriesOf, isString, stringOf } from "../../js/values.js";
import { withoutTypes } from "../../js/walk.js";
import type { Context } from "../context.js";
import type { Attribute } from "../tree.js";
import { KNOCKOUT } from "./near-misses.js";
import { contentOf, parseString, textOf } from "./source.js";
import type { Owner } from "./syntax.js";
import type { Control, Directive, TwoWayBinding } from "./tree.js";

const BY_TYPE = new Map<string, Control>([
  ["checkbox", "checkbox"],
  ["radio", "radio"],
  ["email", "email"],
  ["file", "file"],
  ["number", "number"],
  ["range", "number"],
  ["date", "date"],
  ["datetime-local", "date"],
  ["month", "date"],
  ["time", "date"],
  ["week", "date"],
]);

const BY_TAG = new Map<string | undefined, Control>([
  ["textarea", "text"],
  ["select", "select"],
  ["details", "details"],
]);

const setsAttributes = ({ kind }: Directive): boolean => kind === "attr" || kind === "attr-enable";

/** The value that a tag gives an attribute, itself or through `data-attr`. */
function attributeValue({ attributes, directives }: Owner, name: string): t.Expression | undefined {
  const entries = directives.filter(setsAttributes).flatMap(({ value }) => entriesOf(value) ?? []);
  const entry = entries.findLast(([written]) => written.toLowerCase() === name);
  return entry?.[1] ?? attributes.find((one) => one.name.toLowerCase() === name)?.value;
}

/** The type of an `input`, unless it is only known during the draw. */
function inputType(owner: Owner): string | undefined {
  const type = attributeValue(owner, "type");
  if (type) return stringOf(type)?.toLowerCase();
  const isComputed = (one: Directive): boolean => setsAttributes(one) && !entriesOf(one.value);
  return owner.spreads.length > 0 || owner.directives.some(isComputed) ? undefined : "text";
}

function controlOf(owner: Owner): Control | undefined {
  if (owner.component) return "component";
  if (owner.html === "input") {
    const type = inputType(owner);
    return type === undefined ? "input" : (BY_TYPE.get(type) ?? "text");
  }
  const editable = owner.html && attributeValue(owner, "contenteditable");
  const isEditable = editable && String(constantOf(editable)?.value) !== "false";
  return BY_TAG.get(owner.html) ?? (isEditable ? "editable" : undefined);
}

/** The name or member that a binding writes to. `name()` and `name!` mean `name`. */
export function pathOf(written: t.Expression): t.Identifier | t.MemberExpression | undefined {
  const bare = withoutTypes(written);
  const path = calledPath(bare) ?? bare;
  const isPath = path.type === "Identifier" || path.type === "MemberExpression";
  return isPath && !constantOf(path) ? path : undefined;
}

export function parseBinding(attribute: Attribute, owner: Owner, context: Context): Directive {
  const { name, span } = attribute;
  const text = textOf(attribute);
  const binding = /^\s*([\w$]+)\s*:/.exec(text)?.[1];
  if (binding) {
    const instead = KNOCKOUT.get(binding) ?? "a directive of its own for each binding";
    fail("knockout-binding", contentOf(attribute).span, { binding, instead });
  }
  if (owner.component && isString(owner.component)) fail("binding-on-dynamic-tag", span);
  const control = controlOf(owner);
  const value = parseString(attribute, context);
  if (!control) return { kind: "value", name, span, value };
  if (!pathOf(value)) {
    const bare = withoutTypes(value);
    const isOptional = (calledPath(bare) ?? bare).type === "OptionalMemberExpression";
    const code = isOptional ? "optional-target" : "unwritable-target";
    context.analysis.report.error(code, spanOf(bare) ?? span, { name });
  }
  return { kind: "bind", control, name, span, value, text };
}

export function parseMember(attribute: Attribute, owner: Owner, context: Context): TwoWayBinding {
  const { name, span } = attribute;
  if (owner.html !== "input" || (inputType(owner) ?? "checkbox") !== "checkbox") {
    fail("member-without-checkbox", span);
  }
  if (owner.attributes.some((one) => one.quoted && one.name.toLowerCase() === "data-bind")) {
    fail("directives-clash", span, { name });
  }
  const value = parseString(attribute, context);
  return { kind: "bind", control: "member", name, span, value, text: textOf(attribute) };
}
