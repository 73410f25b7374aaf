// `#{}` inside a quoted attribute, which Jade interpolates and Pug does not.
import type * as t from "@babel/types";
import { Fault } from "../code-faults.js";
import { parseExpression, tryExpression } from "../javascript.js";
import { eachNode, moveNodes } from "../syntax-tree.js";
import type { Js } from "../tree.js";
import type { Lexer } from "./lexer.js";

/** How many `#{…}` in a row may fail to parse, which keeps the time linear. */
const TRIES = 64;

/** The first `#{…}` from `from` on that holds an expression. As in Jade, any other is text. */
function nextHole(js: Js, from: number, to: number): [number, number, t.Expression] | undefined {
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
  const cooked = (parseExpression({ text, span: js.span }).node as t.StringLiteral).value;
  const raw = cooked.replace(/[\\`]|\$(?=\{)/g, "\\$&").replaceAll("\r", "\\r");
  return { type: "TemplateElement", start, end, value: { raw, cooked }, tail: false };
}

/** Turns the string into a template literal, in place. */
function interpolate(js: Js, node: t.StringLiteral): void {
  const quote = js.text[node.start!]!;
  const end = node.end! - 1;
  const quasis: t.TemplateElement[] = [];
  const expressions: t.Expression[] = [];
  let from = node.start! + 1;
  for (let hole; (hole = nextHole(js, from, end)); from = hole[1]) {
    quasis.push(textPart(js, quote, from, hole[0]));
    expressions.push(hole[2]);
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
    const hole = nextHole(js, node.start!, node.end!);
    if (!hole) return;
    const sample = `\`$${js.text.slice(hole[0] + 1, hole[1])}\``;
    lexer.warn("interpolation-in-attribute", js.span.start + hole[0], { sample });
  });
}
