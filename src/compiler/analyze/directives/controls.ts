// Which control a binding is on, from its tag and the name after its colon.
import type * as t from "@babel/types";
import { constantOf, entriesOf, stringOf } from "../../js/values.js";
import { words } from "../../js/words.js";
import type { Owner } from "./syntax.js";
import type { Control, Directive } from "./tree.js";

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
  ["dialog", "modal"],
]);

const setsAttributes = ({ kind }: Directive): boolean => kind === "attr" || kind === "attr-enable";

/** The value that a tag gives an attribute, itself or through `data-attr`. */
function attributeValue({ attributes, directives }: Owner, name: string): t.Expression | undefined {
  const entries = directives.filter(setsAttributes).flatMap(({ value }) => entriesOf(value) ?? []);
  const entry = entries.findLast(([written]) => written.toLowerCase() === name);
  return entry?.[1] ?? attributes.find((one) => one.name.toLowerCase() === name)?.value;
}

/** The type of an `input`, unless it is only known during the draw. */
export function inputType(owner: Owner): string | undefined {
  const type = attributeValue(owner, "type");
  if (type) return stringOf(type)?.toLowerCase();
  const isComputed = (one: Directive): boolean => setsAttributes(one) && !entriesOf(one.value);
  return owner.spreads.length > 0 || owner.directives.some(isComputed) ? undefined : "text";
}

const NO_FIELDS = words("component dialog media modal popover property size this");

export const isField = (directive: Directive): boolean =>
  directive.kind === "bind" && !NO_FIELDS.has(directive.control);

export const isCustom = (owner: Owner): boolean =>
  !!owner.html && (owner.html.includes("-") || !!attributeValue(owner, "is"));

function isEditable(owner: Owner): boolean {
  const editable = owner.html && attributeValue(owner, "contenteditable");
  return !!editable && String(constantOf(editable)?.value) !== "false";
}

/** The control of a `data-bind` that names no property. */
export function defaultControl(owner: Owner): Control | undefined {
  if (owner.component) return "component";
  if (owner.html !== "input") {
    return BY_TAG.get(owner.html) ?? (isEditable(owner) ? "editable" : undefined);
  }
  const type = inputType(owner);
  const hasValues = owner.attributes.some(({ name }) => /^(true|false)-value$/.test(name));
  if (type === "checkbox" && hasValues) return "toggle";
  return type === undefined ? "input" : (BY_TYPE.get(type) ?? "text");
}

const each = (names: string, control: Control): [string, Control][] =>
  names.split(" ").map((name) => [name, control]);

/** The names that can follow `data-bind:` on an element, but for a custom element's own. */
export function namedControls(owner: Owner): Map<string, Control> {
  const { html } = owner;
  const own = defaultControl(owner);
  const named: [string, Control][] = [];
  if (own === "checkbox" || own === "toggle" || own === "input") {
    named.push(["checked", own], ["indeterminate", "property"]);
  }
  if (own === "file") named.push(["files", own]);
  if (own && /^(date|email|input|number|select|text)$/.test(own)) named.push(["value", own]);
  if (own === "editable")
    named.push(["innerHTML", "markup"], ...each("textContent innerText", own));
  if (attributeValue(owner, "popover")) named.push(["open", "popover"]);
  else if (html === "dialog" || html === "details") named.push(["open", html]);
  if (html === "audio" || html === "video") {
    named.push(...each("paused currentTime volume muted playbackRate", "media"));
  }
  named.push(...each("clientWidth clientHeight", "size"));
  if (html) named.push(...each("offsetWidth offsetHeight", "size"));
  return new Map([...named, ["this", "this"]]);
}
