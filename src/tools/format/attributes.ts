// A list of attributes, on one line or with a line for each.
import { endOf } from "../../compiler/parse/syntax-tree.js";
import type { Attribute } from "../../compiler/parse/tree.js";
import { hang, widthOf, type Context } from "./context.js";
import { formatDirective, isDirective } from "./directives.js";
import { ONE_LINE } from "./embedded.js";
import type { Piece } from "./pieces.js";
import { lexesTheSame } from "./signature.js";

/** After a space alone, such a name would be read as more of the value before it, as with `[x]=1`. */
const NEEDS_COMMA = /^(?:[^\w$@:#"'\u0080-\uffff]|(?:as|satisfies)$)/;

/** A string that needs no escape in either kind of quotes. */
const PLAIN_STRING = /^(["'])([^"'\\\n]*)\1$/;

/** Where an attribute stands: the indent of a line of its own, or in the tag's line. */
type Place = { readonly indent: string } | "inline" | "unbreakable";

/** The value as Prettier would have it, which the lexer may yet read in another way. */
async function formatValue(
  { name, value }: Attribute,
  start: string,
  place: Place,
  { embedded, style, unit }: Context,
): Promise<string | undefined> {
  if (!value) return undefined;
  const [, , content] = PLAIN_STRING.exec(value.text) ?? [];
  if (content !== undefined) return style.singleQuote ? `'${content}'` : `"${content}"`;

  // Parentheses around a whole value show where it ends. They also keep `as` inside the value, and
  // `data-value=("x")` a plain attribute.
  const isWrapped = value.node.extra?.parenthesized === true && /^\([^]*\)$/.test(value.text);
  if (isWrapped && value.node.type === "StringLiteral" && /^data-/i.test(name)) return undefined;
  const wrap = (code: string | undefined): string | undefined => {
    // Prettier has parentheses of its own around an assignment or a sequence.
    const hasOwn =
      /^(?:Assignment|Sequence)/.test(value.node.type) && /^\([^]*\)$/.test(code ?? "");
    return code && isWrapped && !hasOwn ? `(${code})` : code;
  };

  if (place === "unbreakable") {
    const code = await embedded.inline(value.text, "expression");
    return code === value.text ? code : wrap(code);
  }
  const flat = wrap(await embedded.expression(value.text, ONE_LINE));
  if (place === "inline" || flat === undefined) return flat;
  const room = style.printWidth - widthOf(place.indent, style);
  const fits = (code: string): boolean => widthOf(start + code.split("\n", 1)[0], style) <= room;
  if (!flat.includes("\n") && fits(flat)) return flat;
  // Prettier does not know of the name before the first line, so that line may need a second try.
  const within = async (width: number): Promise<string | undefined> =>
    wrap(await embedded.expression(value.text, { printWidth: Math.max(width, 1) }));
  const wide = await within(room);
  const code = wide && fits(wide) ? wide : await within(room - start.length - (isWrapped ? 2 : 0));
  if (code === undefined) return undefined;
  // Prettier leaves it to the surrounding code to indent the later operands of `a && b`.
  const isChain = /^(?:Binary|Logical)Expression$/.test(value.node.type);
  const needsIndent = isChain && /\n[^\s)\]}]/.test(code);
  return hang(code, place.indent + (needsIndent ? unit : ""));
}

/** `siblings` are all the attributes of a tag. A mixin call or a filter has none, and no directives. */
async function formatAttribute(
  attribute: Attribute,
  siblings: readonly Attribute[] | undefined,
  place: Place,
  context: Context,
): Promise<string> {
  const { span, nameSpan, value, escape } = attribute;
  const quoteWidth = nameSpan.start - span.start;
  const name = context.text.slice(span.start, nameSpan.end + quoteWidth);
  if (!value) return name;
  const start = name + (escape ? "=" : "!=");
  const written = start + value.text;
  if (siblings && context.directives && isDirective(attribute, siblings)) {
    const directive = await formatDirective(attribute, context);
    if (directive) return start + directive;
  }
  const code = await formatValue(attribute, start, place, context);
  if (code === undefined) return written;
  // Without the parentheses that Prettier takes from `(a in b) ? 1 : 2`, the value would end at `a`.
  const safe = [code, `(${code})`].find((one) =>
    lexesTheSame(`a(${written})`, `a(${start}${one})`, context.jade),
  );
  return safe === undefined ? written : start + safe;
}

export async function attributeList(
  attributes: readonly Attribute[],
  siblings: readonly Attribute[] | undefined,
  canBreak: boolean,
  context: Context,
): Promise<Piece> {
  const { style, unit } = context;
  const comma = attributes.some(({ name, span }, index) => {
    const isQuoted = /["']/.test(context.text.charAt(span.start));
    return index > 0 && !isQuoted && NEEDS_COMMA.test(name);
  })
    ? ","
    : "";
  const all = (place: Place): Promise<string[]> =>
    Promise.all(
      attributes.map((attribute) => formatAttribute(attribute, siblings, place, context)),
    );

  const flat = `(${(await all(canBreak ? "inline" : "unbreakable")).join(`${comma} `)})`;
  // A lone string gains little from a line of its own.
  const [first, second] = attributes;
  const isLone = !second && (!first?.value || first.value.node.type === "StringLiteral");
  if (!canBreak || isLone) return { flat };
  const endsInComment = attributes.some(({ value }) =>
    value?.text.slice(endOf(value.node)).includes("//"),
  );
  return {
    flat,
    mustBreak:
      flat.includes("\n") ||
      endsInComment ||
      (style.singleAttributePerLine && second !== undefined),
    yieldsToRest: second !== undefined,
    async broken(indent) {
      const lines = await all({ indent: indent + unit });
      const end = style.bracketSameLine ? ")" : `\n${indent})`;
      return `(\n${indent}${unit}${lines.join(`${comma}\n${indent}${unit}`)}${end}`;
    },
  };
}
