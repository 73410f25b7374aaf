// Jade writes arrays and objects in attributes differently from Pug: see runtime/jade.ts.
import type * as t from "@babel/types";
import type { Span } from "../../diagnostics/span.js";
import type { Attribute } from "../analyze/tree.js";
import * as b from "../js/build.js";
import { constantOf, isBoolean, isString } from "../js/values.js";
import { syntaxOf } from "../parse/extensions.js";
import { helper, type Context } from "./context.js";

/** The `syntax` option applies to the compiled file. What it includes goes by its extension. */
export const isJade = ({ file }: Span, { settings }: Context): boolean =>
  (file.path === settings.filename ? settings.syntax : syntaxOf(file.path)) === "jade";

/** The value, ready to become the text that its file's syntax gives it. */
export function inOwnSyntax(
  { name, span }: Attribute,
  value: t.Expression,
  context: Context,
): t.Expression {
  const isPrimitive = constantOf(value) || isString(value) || isBoolean(value);
  if (isPrimitive || !isJade(span, context)) return value;
  return helper(context, "jadeValue", value, ...(name.startsWith("data") ? [b.string(name)] : []));
}
