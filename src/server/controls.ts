// HTML has no `value` attribute on a select or a textarea: their state is written in their content.
import { sentText } from "../runtime/directives/values.js";
import type { ElementAttrs } from "../runtime/hooks.js";
import { SELECTS } from "../runtime/marks.js";
import { isElement, type ElementNode, type Node } from "./nodes.js";

function optionsIn(nodes: Node[], options: ElementNode[] = []): ElementNode[] {
  for (const node of nodes) {
    if (!isElement(node)) continue;
    if (node.tag === "option") options.push(node);
    else optionsIn(node.children, options);
  }
  return options;
}

function textOf(node: Node): string {
  return typeof node === "string"
    ? node
    : isElement(node)
      ? node.children.map(textOf).join("")
      : "";
}

function valueOf(option: ElementNode): string {
  const value = option.attrs.get("value");
  if (value !== undefined) return value === true ? "" : value;
  return textOf(option)
    .replace(/[\t\n\f\r ]+/g, " ")
    .replace(/^ | $/g, "");
}

type Choice = (option: ElementNode, index: number) => unknown;

function choiceOf(attrs: ElementAttrs, options: ElementNode[]): Choice | undefined {
  const selects = attrs[SELECTS] as ((values: unknown[]) => boolean[]) | undefined;
  if (selects) {
    const chosen = selects(
      options.map((option) => (option.own ? option.own.value : valueOf(option))),
    );
    return (_, index) => chosen[index];
  }
  if (attrs.selectedIndex != null) return (_, index) => index === Number(attrs.selectedIndex);
  if (attrs.value != null) return (option) => valueOf(option) === String(attrs.value);
  return undefined;
}

function settleSelect(select: ElementNode, attrs: ElementAttrs): void {
  const options = optionsIn(select.children);
  const isChosen = choiceOf(attrs, options);
  if (!isChosen) return;
  let hasRoom = true;
  options.forEach((option, index) => {
    const text = SELECTS in attrs && option.own ? sentText(option.own.value) : undefined;
    if (text !== undefined) option.attrs.set("value", text);
    option.attrs.delete("selected");
    if (!hasRoom || !isChosen(option, index)) return;
    option.attrs.set("selected", true);
    hasRoom = select.attrs.has("multiple");
  });
}

/** Writes a control's value where a parser will find it. Its children must be in place. */
export function settleControl(element: ElementNode, attrs: ElementAttrs): void {
  const { tag } = element;
  if (tag === "select") settleSelect(element, attrs);
  else if (tag === "textarea" || tag === "output") {
    const value = attrs.value ?? attrs.defaultValue;
    if (value != null) element.children = value === "" ? [] : [String(value)];
  } else if (tag !== "input" || element.attrs.get("type") !== "file") return;
  if (attrs.Value == null) element.attrs.delete("value");
}
