// The expression in a directive's string.
import type * as t from "@babel/types";
import type { Attribute } from "../../analyze/tree.js";
import { placeIn, type Snippet } from "../../diagnostics/place.js";
import { adopt } from "../../js/copy.js";
import { stringOf } from "../../js/values.js";
import { parseExpression } from "../../parse/javascript.js";
import { helper, type Context } from "../context.js";

/** The text between the quotes. */
export const contentOf = ({ quoted, value }: Attribute): Snippet => ({
  text: stringOf(value)!,
  place: placeIn(quoted!, 1),
});

export function parse(snippet: Snippet): t.Expression {
  const js = parseExpression(snippet);
  return adopt(js.node, js);
}

export const read = (value: t.Expression, context: Context): t.Expression =>
  helper(context, "unwrap", value);
