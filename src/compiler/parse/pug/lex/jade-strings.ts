// `#{}` inside a quoted attribute, which Jade interpolates and Pug does not.
import type * as t from "@babel/types";
import { spanIn } from "../../../../diagnostics/span.js";
import { Fault } from "../../code-faults.js";
import { tryExpression } from "../../javascript.js";
import { eachNode, endOf, moveNodes, startOf } from "../../syntax-tree.js";
import type { Js } from "../../tree.js";
import type { Lexer } from "./lexer.js";

/** How many `#{…}` in a row may fail to parse, which keeps the time linear. */
const TRIES = 64;

/** The first `#{…}` from `from` on that holds an expression. As in Jade, any other is text. */
function nextInterpolation(
  js: Js,
  from: number,
  to: number,
): [number, number, t.Expression] | undefined {
  const text = js.text.slice(0, to);
  let tries = 0;
  for (let start = text.indexOf("#{", from); start >= 0; start = text.indexOf("#{", start + 2)) {
    if (text[start - 1] === "\\") continue;
    let close = text.indexOf("}", start);
    if (close < 0) break;
    for (; close >= 0; close = text.indexOf("}", close + 1)) {
      if (++tries > TRIES) return undefined;
      const inner = tryExpression({ text: text.slice(start + 2, close), span: js.span });
      if (!(inner instanceof Fault)) {
        moveNodes(inner.node, (index) => index + start + 2);
        return [start, close + 1, inner.node];
      }
    }
  }
  return undefined;
}

function textPart(js: Js, quote: string, start: number, end: number): t.TemplateElement {
  const text = quote + js.text.slice(start, end) + quote;
  const string = tryExpression({ text, span: js.span });
  const cooked = "node" in string && string.node.type === "StringLiteral" ? string.node.value : "";
  const raw = cooked.replace(/[\\`]|\$(?=\{)/g, "\\$&").replaceAll("\r", "\\r");
  return { type: "TemplateElement", start, end, value: { raw, cooked }, tail: false };
}

/** Turns the string into a template literal, in place. */
function interpolate(js: Js, node: t.StringLiteral): void {
  const quote = js.text.charAt(startOf(node));
  const end = endOf(node) - 1;
  const quasis: t.TemplateElement[] = [];
  const expressions: t.Expression[] = [];
  let from = startOf(node) + 1;
  for (let found; (found = nextInterpolation(js, from, end)); from = found[1]) {
    quasis.push(textPart(js, quote, from, found[0]));
    expressions.push(found[2]);
  }
  if (expressions.length === 0) return;
  quasis.push({ ...textPart(js, quote, from, end), tail: true });
  Object.assign(node, { type: "TemplateLiteral", quasis, expressions, extra: undefined });
  Reflect.deleteProperty(node, "value");
}

export function interpolateStrings(lexer: Lexer, js: Js): void {
  const keys = new Set<t.Node>();
  eachNode(js.node, (node) => {
    if ("key" in node && node.key) keys.add(node.key);
    if (node.type !== "StringLiteral" || keys.has(node)) return;
    if (lexer.jade) return interpolate(js, node);
    const found = nextInterpolation(js, startOf(node), endOf(node));
    if (!found) return;
    const sample = `\`$${js.text.slice(found[0] + 1, found[1])}\``;
    lexer.report.warn("interpolation-in-attribute", spanIn(js, found[0], found[1]), { sample });
  });
}
