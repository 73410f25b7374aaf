// `data-bind` and `data-member`. A binding's helper takes the attrs, then an owner, a key and the view.
import type * as t from "@babel/types";
import type { Control, TwoWayBinding } from "../../analyze/directives/tree.js";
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

/** Each control's helper, and the attribute whose work the model takes over. */
const CONTROLS: Record<Control, [helper: Helper, replaced: string]> = {
  checkbox: ["bindCheckbox", "checked"],
  component: ["bindComponent", "value"],
  date: ["bindDate", "value"],
  details: ["bindDetails", "open"],
  editable: ["bindEditable", "value"],
  email: ["bindEmail", "value"],
  file: ["bindFile", "value"],
  input: ["bindInput", "checked"],
  member: ["bindMember", "checked"],
  number: ["bindNumber", "value"],
  radio: ["bindRadio", "checked"],
  select: ["bindSelect", "value"],
  text: ["bindText", "value"],
};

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
  const [helper, replaced] = CONTROLS[directive.control];
  const span = spanOf(directive.value) ?? directive.span;
  dropAttribute(parts, replaced);
  const after = targetArguments(directive, context).map((one) =>
    lowerCode(at(spanOf(one) ?? span, one), context),
  );
  parts.steps.push({ type: "Apply", helper, after, span });
}
