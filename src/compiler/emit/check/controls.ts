// What each control needs of the field that it is bound to.
import type * as t from "@babel/types";
import type { TwoWayBinding } from "../../analyze/directives/tree.js";
import type { Element, Tag } from "../../analyze/tree.js";
import * as b from "../../js/build.js";
import { at, spanOf } from "../../js/notes.js";
import { constantOf } from "../../js/values.js";
import { capitalised } from "../../js/words.js";
import { linkTo, targetArguments } from "./binding.js";
import { cast } from "./build.js";
import { expression } from "./code.js";
import type { Context } from "./context.js";
import { tagType } from "./handler.js";
import { statementAt } from "./markup.js";

const NUMBERS = "number | readonly number[] | ReadonlySet<number>";

/** The helper that checks the field, and the type that it is compared with if the helper takes one. */
function checkOf(binding: TwoWayBinding, node: Tag, { checking }: Context): [string, string?] {
  const { control, property, modifiers } = binding;
  if (modifiers.number) return ["shares", /^(select|checkbox)$/.test(control) ? NUMBERS : "number"];
  if (node.type === "Component") return ["shares", control === "this" ? "Element" : "unknown"];
  const tag = tagType(node.tag, node.svg);
  switch (control) {
    case "this":
      // The class of a custom element is often unknown to TypeScript, and the field may name it.
      return node.custom ? ["shares", "HTMLElement"] : ["takes", checking.type("ElementOf", tag)];
    case "custom":
    case "media":
    case "property":
      return ["shares", checking.type("PropertyOf", tag, JSON.stringify(property))];
    case "dialog":
    case "modal":
    case "popover":
      return ["shares", "boolean"];
    case "size":
      return ["shares", "number"];
    case "toggle":
      return ["shares", "unknown"];
    default:
      return [`bind${capitalised(control)}`];
  }
}

/** The check of the field itself. Whether it suits a component's attrs is checked at those. */
export function checkField(binding: TwoWayBinding, node: Tag, context: Context): t.Statement[] {
  const { checking } = context;
  const [helper, type] = checkOf(binding, node, context);
  const first = type ? cast(checking.helper("untyped"), type) : b.object([]);
  const call = checking.call(helper, first, ...targetArguments(binding, context));
  return [statementAt(spanOf(binding.value) ?? binding.span, call), ...linkTo(binding, context)];
}

/** What a checkbox with `true-value` or `false-value` writes. A missing one stands at the binding. */
export const toggleValues = (
  binding: TwoWayBinding,
  node: Element,
  context: Context,
): t.Expression[] =>
  [true, false].map((which) => {
    const value = node.attributes.find(({ name }) => name === `${which}-value`)?.value;
    return value ? expression(value, context) : at(binding.span, b.boolean(which));
  });

/** For a control that writes one of the template's own values: the function that checks those. */
export function chooserOf(binding: TwoWayBinding, context: Context): t.Expression | undefined {
  const { checking } = context;
  const { control, modifiers } = binding;
  // Under `.number`, the field does not get the values as they are written.
  if (modifiers.number || !/^(select|radio|toggle|checkbox|member)$/.test(control))
    return undefined;
  const helper = control === "checkbox" || control === "member" ? "members" : "choices";
  return checking.repeat(checking.call(helper, ...targetArguments(binding, context)));
}

/** What the model gets when an option, a radio or a checkbox is chosen, if the template says. */
export function optionValue(node: Element, context: Context): t.Expression | undefined {
  const named = (name: string): t.Expression | undefined =>
    node.attributes.findLast((one) => one.name.toLowerCase() === name)?.value;
  const disabled = named("disabled");
  const isOpen =
    node.spreads.length > 0 || node.directives.some(({ kind }) => kind.startsWith("attr"));
  if (isOpen || (disabled && constantOf(disabled)?.value)) return undefined;
  const value = named("value");
  if (value) return expression(value, context);

  const [child, other] = node.tag === "option" ? node.children : [];
  if (child?.type === "Text" && !other) return at(child.span, b.string(child.text.trim()));
  if (child?.type !== "Value" || other) return undefined;
  return at(spanOf(child.value), b.template([expression(child.value, context)]));
}
