// The code in a directive's string.
import type * as t from "@babel/types";
import type { Context } from "../context.js";
import type { Attribute } from "../tree.js";
import { fail, PugmError } from "../../../diagnostics/diagnostic.js";
import { spanAt, spanIn, type Anchor, type Snippet } from "../../../diagnostics/span.js";
import { adopt } from "../../js/copy.js";
import { stringOf } from "../../js/values.js";
import { parseExpression } from "../../parse/javascript.js";

const ESCAPE = /\\(?:u\{([\da-f]+)\}|u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{2}|[0-7]{1,2}|[^])/gi;

export const textOf = ({ value }: Attribute): string => stringOf(value) ?? "";

export const isLoneLiteral = (text: string): boolean =>
  /^\s*(true|false|[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?)\s*$/i.test(text);

/** The text between the quotes, from `start` on. Its anchors make up for each escape. */
export function contentOf(attribute: Attribute, start = 0): Snippet {
  const quoted = attribute.quoted!;
  const anchors: Anchor[] = [];
  let shift = 1;
  for (const { 0: escape, 1: point, index } of quoted.text.matchAll(ESCAPE)) {
    const length = escape === "\\\n" ? 0 : parseInt(point ?? "0", 16) > 0xffff ? 2 : 1;
    const end = index + escape.length;
    shift += escape.length - length;
    anchors.push({ index: end - shift, span: spanIn(quoted, end) });
  }
  const whole = { text: textOf(attribute), span: spanIn(quoted, 1), anchors };
  return {
    text: whole.text.slice(start),
    span: spanIn(whole, start),
    anchors: anchors
      .filter(({ index }) => index > start)
      .map(({ index, span }) => ({ index: index - start, span })),
  };
}

/** The expression as it is written. */
export function parseString(attribute: Attribute, context: Context, start = 0): t.Expression {
  const source = contentOf(attribute, start);
  try {
    return adopt(parseExpression(source).node, source);
  } catch (error) {
    // Whoever meant a plain attribute needs to hear why it was parsed at all.
    if (!(error instanceof PugmError) || error.code !== "invalid-expression") throw error;
    const span = spanAt(source.span.file, error.line, error.column);
    return fail("invalid-directive", span, { name: attribute.name, fault: error.message });
  }
}
