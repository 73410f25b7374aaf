import type { Attribute } from "../../analyze/tree.js";
import { fail } from "../../../diagnostics/diagnostic.js";
import type { Helper } from "../../js/names.js";
import { constantOf, isString, stringOf } from "../../js/values.js";
import type { Parts } from "../parts.js";
import { attributeOf, dropAttribute, setContent, tagOf, type Directive } from "./directive.js";
import { KNOCKOUT } from "./guesses.js";
import { contentOf, parse, textOf } from "./source.js";
import { bindTo } from "./target.js";
import { showAsText } from "./value.js";

const BY_TYPE = new Map<string, Helper>([
  ["checkbox", "bindCheckbox"],
  ["radio", "bindRadio"],
  ["email", "bindEmail"],
  ["file", "bindFile"],
  ["number", "bindNumber"],
  ["range", "bindNumber"],
  ["date", "bindDate"],
  ["datetime-local", "bindDate"],
  ["month", "bindDate"],
  ["time", "bindDate"],
  ["week", "bindDate"],
]);

const BY_TAG = new Map<string | undefined, Helper>([
  ["textarea", "bindText"],
  ["select", "bindSelect"],
  ["details", "bindDetails"],
]);

/** The type of an `input`, if the template spells it out. */
export function typeOf(parts: Parts): string | undefined {
  const type = attributeOf(parts, "type");
  return type ? stringOf(type.value)?.toLowerCase() : parts.spreads[0] ? undefined : "text";
}

function binderFor(parts: Parts): Helper | undefined {
  if (parts.node.type === "Component") return "bindComponent";
  const tag = tagOf(parts);
  if (tag === "input") {
    const type = typeOf(parts);
    return type === undefined ? "bindInput" : (BY_TYPE.get(type) ?? "bindText");
  }
  const editable = tag && attributeOf(parts, "contenteditable");
  const isEditable = editable && String(constantOf(editable.value)?.value) !== "false";
  return BY_TAG.get(tag) ?? (isEditable ? "bindEditable" : undefined);
}

function refuseMisuse(attribute: Attribute, { node }: Parts): void {
  const binding = /^\s*([\w$]+)\s*:/.exec(textOf(attribute))?.[1];
  if (binding) {
    const instead = KNOCKOUT.get(binding) ?? "a directive of its own for each binding";
    fail("knockout-binding", contentOf(attribute).span, { binding, instead });
  }
  if (node.type === "Component" && isString(node.tag))
    fail("binding-on-dynamic-tag", attribute.span);
}

export const bind: Directive = {
  name: "data-bind",
  lower(attribute, parts, context) {
    refuseMisuse(attribute, parts);
    const binder = binderFor(parts);
    if (!binder) return showAsText(attribute, parts, context);
    // The model takes the place of whatever else would set the control.
    if (binder === "bindEditable" || tagOf(parts) === "textarea") setContent(parts, [], attribute);
    if (binder === "bindDetails") dropAttribute(parts, "open");
    else if (/Checkbox|Radio|Input/.test(binder)) dropAttribute(parts, "checked");
    else dropAttribute(parts, "value");
    bindTo(binder, parse(attribute), attribute, parts, context);
  },
};
