// The code in a directive's string.
import type * as t from "@babel/types";
import type { Context } from "../context.js";
import type { Attribute } from "../tree.js";
import { diagnose } from "../../../diagnostics/diagnostic.js";
import { Report } from "../../../diagnostics/report.js";
import { spanIn, type Anchor, type Snippet } from "../../../diagnostics/span.js";
import { adopt } from "../../js/copy.js";
import { stringOf } from "../../js/values.js";
import { parseExpression } from "../../parse/javascript.js";

/** Where the file has more characters than the string: an escape, or a line end that may be CRLF. */
const SKIPS = /\n|\\(?:u\{([\da-f]+)\}|u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{2}|[0-7]{1,2}|[^])/gi;

export const textOf = ({ value }: Attribute): string => stringOf(value) ?? "";

export const isLoneLiteral = (text: string): boolean =>
  /^\s*(true|false|[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?)\s*$/i.test(text);

/** The text between the quotes, from `start` on. Its anchors make up for each escape. */
export function contentOf(attribute: Attribute, start = 0): Snippet {
  const text = textOf(attribute);
  const { quoted } = attribute;
  if (!quoted) return { text, span: attribute.span };
  const anchors: Anchor[] = [];
  let shift = 1;
  const anchorAt = (index: number): Anchor => ({
    index: index - shift,
    span: spanIn(quoted, index),
  });
  for (const { 0: skip, 1: point, index } of quoted.text.matchAll(SKIPS)) {
    const length = skip === "\\\n" ? 0 : parseInt(point ?? "0", 16) > 0xffff ? 2 : 1;
    shift += skip.length - length;
    anchors.push(anchorAt(index + skip.length));
  }
  const whole = { text, span: spanIn(quoted, 1, quoted.text.length - 1), anchors };
  return {
    text: text.slice(start),
    span: spanIn(whole, start, text.length),
    anchors: anchors
      .filter(({ index }) => index > start)
      .map(({ index, span }) => ({ index: index - start, span })),
  };
}

/** The expression as it is written. One that is faulty has holes. */
export function parseString(attribute: Attribute, { analysis }: Context, start = 0): t.Expression {
  const source = contentOf(attribute, start);
  const own = new Report();
  const { node } = parseExpression(source, own);
  for (const error of own.errors) {
    // Whoever meant a plain attribute needs to hear why it was parsed at all.
    const { message } = diagnose("invalid-directive", undefined, {
      name: attribute.name,
      fault: error.message,
    });
    const isSyntax = error.code === "invalid-expression";
    analysis.report.syntaxError(
      isSyntax ? { ...error, code: "invalid-directive", message } : error,
    );
  }
  return adopt(node, source);
}
