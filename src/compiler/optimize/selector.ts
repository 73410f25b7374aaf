import type * as t from "@babel/types";
import { roleOf } from "../js/marks.js";
import { constantOf, keyOf } from "../js/values.js";

/** What Mithril's selector grammar can hold between brackets. */
const NAME = /^[\w:-]+$/;
const VALUE = /^(?!\s)[^\]"'\\\n\r\u2028\u2029]*$/;

/** Mithril does not diff attributes that are all in the selector. */
export function moveIntoSelector(element: t.CallExpression): t.CallExpression {
  const role = roleOf(element, "element")!;
  const [selector, attrs] = element.arguments as [t.StringLiteral, t.Expression];
  if (role.live || !role.hasAttrs || attrs.type !== "ObjectExpression") return element;
  let suffix = "";
  for (const member of attrs.properties) {
    const name = keyOf(member) ?? "";
    const value = member.type === "ObjectProperty" ? constantOf(member.value)?.value : undefined;
    if (name === "key" || name === "__proto__" || !NAME.test(name)) return element;
    if (value === true) suffix += `[${name}]`;
    else if (typeof value === "string" && VALUE.test(value)) suffix += `[${name}=${value}]`;
    else return element;
  }
  selector.value += suffix;
  element.arguments.splice(1, 1);
  role.hasAttrs = false;
  return element;
}
