// The directives that take `{ name: value }`.
import type * as t from "@babel/types";
import type { Attribute } from "../../analyze/tree.js";
import { fail } from "../../../diagnostics/diagnostic.js";
import { marks } from "../../js/marks.js";
import { constantOf, keyOf } from "../../js/values.js";
import { helper, type Context } from "../context.js";
import { read } from "./reading.js";
import { parse } from "./source.js";

export function parseObject(attribute: Attribute): t.Expression {
  const { name, span } = attribute;
  const object = parse(attribute);
  if (constantOf(object)) fail("directive-needs-object", marks(object).span ?? span, { name });
  return object;
}

/** The names and values, if the template spells out each name. */
export function entriesOf(object: t.Expression): [string, t.Expression][] | undefined {
  if (object.type !== "ObjectExpression") return undefined;
  const entries: [string, t.Expression][] = [];
  for (const member of object.properties) {
    const name = keyOf(member);
    if (name === undefined || member.type !== "ObjectProperty") return undefined;
    entries.push([name, member.value as t.Expression]);
  }
  return entries;
}

/** The object with each of its values read. */
export function readObject(attribute: Attribute, context: Context): t.Expression {
  const object = parseObject(attribute);
  const isSpelledOut = entriesOf(object) !== undefined;
  return isSpelledOut ? read(object, context) : helper(context, "readAll", read(object, context));
}
