// Attributes that come from another library's habits, and do not do here what their author means.
import type { Attribute, Element } from "../analyze/tree.js";
import { constantOf } from "../js/values.js";
import type { Context } from "./context.js";
import { handlerKind } from "./handler.js";

const PROPERTY_NAMES = new Map([
  ["className", "`class`"],
  ["htmlFor", "`for`"],
  ["defaultValue", "`value`, or `data-bind` for a field that is edited"],
  ["defaultChecked", "`checked`, or `data-bind` for a box that is ticked"],
  ["innerHTML", "`!= html` as the content"],
  ["dangerouslySetInnerHTML", "`!= html` as the content"],
  ["textContent", "`= text` as the content"],
]);

export function checkHabits(attribute: Attribute, { tag }: Element, context: Context): void {
  const { name, value, place } = attribute;
  const { report } = context;
  if (tag.includes("-")) return;
  const instead = PROPERTY_NAMES.get(name);
  if (instead) report.warn("property-as-attribute", place, { name, instead });
  if (/^on[A-Z]/.test(name) && handlerKind(value, context) === "function" && !constantOf(value)) {
    report.warn("handler-case", place, { name, instead: name.toLowerCase() });
  }
  if (name === "config" && !constantOf(value)) {
    const hooks = "`oncreate` and `onupdate`, or `Link` in place of `config=m.route`";
    report.warn("old-mithril", place, { habit: "config", instead: hooks });
  }
}
