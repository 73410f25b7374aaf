// The expressions in the strings of directives.
import { HEAD } from "../../compiler/analyze/directives/data-each.js";
import { isLoneLiteral } from "../../compiler/analyze/directives/source.js";
import type { Line } from "../../compiler/parse/outline.js";
import { endOf } from "../../compiler/parse/syntax-tree.js";
import type { Attribute } from "../../compiler/parse/tree.js";
import { ESCAPABLE_RAW_TEXT, holdsFallback, RAW_TEXT, VOID } from "../../html/elements.js";
import type { Context } from "./context.js";

/** `data-bind` and `data-member` are not here: the spelling of their path can become a field's name. */
const EXPRESSIONS =
  /^data-(?:attr|attr-enable|class-enable|display|each|enable|html|prop|select|style|value|visible)$/i;

/** A word such as `static` or `dark-red` may be meant as plain text, and so may a number. */
const mayBePlain = (text: string): boolean => isLoneLiteral(text) || /^\s*[-\w$.]*\s*$/.test(text);

const isQuoted = ({ value }: Attribute): boolean =>
  value?.node.type === "StringLiteral" && /^["']/.test(value.text);

/** `siblings` are all the attributes of the tag. */
export function isDirective(attribute: Attribute, siblings: readonly Attribute[]): boolean {
  if (!isQuoted(attribute)) return false;
  if (!/^data-(?:key|filter)$/i.test(attribute.name)) return EXPRESSIONS.test(attribute.name);
  return siblings.some((other) => other.name.toLowerCase() === "data-each" && isQuoted(other));
}

/** The directive's value with its quotes, or nothing if its string must stay as it is. */
export async function formatDirective(
  { name, value }: Attribute,
  { embedded, style }: Context,
): Promise<string | undefined> {
  if (value?.node.type !== "StringLiteral" || mayBePlain(value.node.value)) return undefined;
  // A comment after the string is part of the value's text.
  if (endOf(value.node) < value.text.length) return undefined;
  const source = value.node.value;
  const inner = { singleQuote: !style.singleQuote };
  const head = /^data-each$/i.test(name) ? HEAD.exec(source) : null;
  let code = await embedded.inline(source.slice(head?.[0].length).trim(), "expression", inner);
  if (head) {
    const variables = await embedded.inline((head[1] ?? head[2] ?? "").trim(), "parameters", inner);
    code = `${head[1] === undefined ? variables : `(${variables})`} ${head[0].slice(-2)} ${code}`;
  }
  // Without its parentheses, `(a in b)` would name a variable.
  const hasHead = /^data-each$/i.test(name) && HEAD.test(code);
  if (hasHead !== Boolean(head) || mayBePlain(code) || /[\\\n\r]|#\{/.test(code)) return undefined;
  const quote = (style.singleQuote ? ["'", '"'] : ['"', "'"]).find((mark) => !code.includes(mark));
  return quote && quote + code + quote;
}

/** Whether a line has literal HTML that it does not close, or closes some that it did not open. */
function isUnbalanced(source: string): boolean {
  let open = 0;
  for (const [, slash, name = ""] of source.matchAll(/<(\/?)([a-z][-\w]*|(?=[#!]\{|["'`]))/gi)) {
    if (!VOID.has(name.toLowerCase())) open += slash ? -1 : 1;
  }
  return open !== 0;
}

/**
 * A tag that is printed as text keeps `data-value="a+b"` as a plain attribute. That happens inside a
 * `script` and the like, and between pieces of literal HTML. It can reach a tag through a mixin, so
 * the answer is for the whole file.
 */
export function mayPrintTags(lines: readonly Line[], text: string): boolean {
  return lines.some(({ tokens, depth }, index) => {
    const literal = tokens.map((token) => {
      if (token.type === "text" || token.type === "text-html") return token.val.text;
      const isOutput = token.type === "output" || token.type === "interpolated-code";
      return isOutput && !token.val.escape ? token.val.value.text : isOutput ? "#{" : "";
    });
    if (isUnbalanced(literal.join(""))) return true;
    const raw = tokens.findIndex(
      ({ type, val }) =>
        type === "tag" && (RAW_TEXT.has(val) || ESCAPABLE_RAW_TEXT.has(val) || holdsFallback(val)),
    );
    if (raw < 0) return false;
    const next = lines[index + 1];
    const hasChildren =
      next && next.depth > depth && !/^(?:\||include )/.test(text.slice(next.from, next.to));
    return (
      hasChildren || tokens.slice(raw + 1).some(({ type }) => type === "tag" || type === "call")
    );
  });
}
