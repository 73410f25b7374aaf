// `data-bind` and `data-member`. A binding's helper takes the attrs first, and ends with its target:
// an owner, a key and the view.
import type * as t from "@babel/types";
import type { Control, Modifiers, TwoWayBinding } from "../../analyze/directives/tree.js";
import * as b from "../../js/build.js";
import type { Helper } from "../../js/names.js";
import { at, spanOf } from "../../js/notes.js";
import type { Context } from "../context.js";
import { checkedOwner } from "../dev.js";
import { lowerCode } from "../javascript.js";
import { rowParameter } from "../loop.js";
import type { Parts } from "../parts.js";
import { ownerOf } from "../variables.js";
import { dropAttribute } from "./attr.js";
import { handOver, keyIn, read } from "./reading.js";
import { notifierOf } from "./streams.js";

/** Each control's helper, and the attribute whose work the model takes over, if not the named one. */
const CONTROLS: Record<Control, [helper: Helper, replaced?: string]> = {
  checkbox: ["bindCheckbox", "checked"],
  component: ["bindComponent"],
  custom: ["bindCustom"],
  date: ["bindDate"],
  details: ["bindDetails", "open"],
  dialog: ["bindDialog"],
  editable: ["bindEditable"],
  email: ["bindEmail"],
  file: ["bindFile", "value"],
  input: ["bindInput", "checked"],
  markup: ["bindMarkup"],
  media: ["bindMedia"],
  member: ["bindMember", "checked"],
  modal: ["bindModal", "open"],
  number: ["bindNumber"],
  popover: ["bindPopover"],
  property: ["bindProperty"],
  radio: ["bindRadio", "checked"],
  select: ["bindSelect"],
  size: ["bindSize"],
  text: ["bindText"],
  this: ["bindThis"],
  toggle: ["bindToggle", "checked"],
};

/** The modifiers as the helpers take them. */
function modifierMembers({ trim, number, on }: Modifiers): t.ObjectProperty[] {
  const flags = Object.entries({ trim, number }).filter(([, isSet]) => isSet);
  const members = flags.map(([name]) => b.property(name, b.boolean(true)));
  if (on.length > 0) members.push(b.property("on", b.array(on.map((name) => b.string(name)))));
  return members;
}

/** Takes `true-value` or `false-value` from the tag. */
function takeValue(which: boolean, parts: Parts, context: Context): t.Expression {
  const name = `${which}-value`;
  const value = parts.attributes.find((one) => one.name === name)?.value;
  dropAttribute(parts, name);
  return value ? lowerCode(value, context) : b.boolean(which);
}

/** The helper of a binding, and the arguments that it takes before the target. */
function callOf(binding: TwoWayBinding, parts: Parts, context: Context): [Helper, ...b.Argument[]] {
  const { control, property, modifiers } = binding;
  const [helper] = CONTROLS[control];
  const members = modifierMembers(modifiers);
  const name = b.string(property);
  switch (control) {
    case "component": {
      const isUsual = property === "value" && members.length === 1;
      return isUsual && modifiers.on.join() === "onchange"
        ? [helper]
        : ["bindAttr", name, b.object(members)];
    }
    case "property": {
      // Mithril would take a name such as `online` for an event.
      const isShown = parts.node.type === "Element" && parts.node.custom && !/^on/.test(property);
      if (isShown) members.push(b.property("isAttribute", b.boolean(true)));
      return [helper, name, b.object(members)];
    }
    case "media":
    case "size":
      return [helper, name];
    case "toggle":
      return [helper, b.array([takeValue(true, parts, context), takeValue(false, parts, context)])];
    default: {
      const own = control === "custom" ? [name] : [];
      if (members.length === 0) return [helper, ...own];
      return ["bindModified", b.object(members), context.names.helper(helper), ...own];
    }
  }
}

function targetArguments(directive: TwoWayBinding, context: Context): b.Argument[] {
  const { names, scopes } = context;
  const view = names.get("$vnode");
  const target = scopes.targetOf(directive);
  const scope = scopes.scopeOf(directive);
  switch (target.kind) {
    case "member": {
      const { member } = target;
      const key = member.computed ? read(keyIn(member), context) : keyIn(member);
      return [checkedOwner(handOver(member.object, context), member, context), key, view];
    }
    case "field":
      return [ownerOf(target.row, scope, context), b.string(target.name), view];
    case "item": {
      const list = rowParameter(target.row, "list", scope, context);
      return [names.call("places", list), rowParameter(target.row, "index", scope, context), view];
    }
    case "state": {
      const { variable } = target;
      const get = b.arrow([], variable);
      const set = b.arrow([names.get("next")], b.assign(variable, names.get("next")));
      return [b.spread(names.call("variable", view, b.string(variable.name), get, set))];
    }
    case "held": {
      const { value } = target;
      const held: t.Expression = value.type === "Identifier" ? value : read(value, context);
      const name = value.type === "Identifier" ? value.name : directive.text;
      return [names.call("holder", held, b.string(name)), b.string("held"), view];
    }
  }
}

export function lowerBind(directive: TwoWayBinding, parts: Parts, context: Context): void {
  const span = spanOf(directive.value) ?? directive.span;
  dropAttribute(parts, CONTROLS[directive.control][1] ?? directive.property);
  const [helper, ...settings] = callOf(directive, parts, context);
  const target = targetArguments(directive, context).map((one) =>
    lowerCode(at(spanOf(one) ?? span, one), context),
  );
  const after = [...settings, ...target, ...notifierOf(directive, context)];
  parts.steps.push({ type: "Apply", helper, after, span });
}
