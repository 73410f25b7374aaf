// From the tokens of a line to its pieces. Whatever has no rule here is copied, which keeps all text.
import type { Line, Token } from "../../compiler/parse/outline.js";
import type { Attribute, Js } from "../../compiler/parse/tree.js";
import { attributeList } from "./attributes.js";
import { hang, widthOf, type Context } from "./context.js";
import { ONE_LINE } from "./embedded.js";
import { meaningOf, meansTheSame } from "./meaning.js";
import type { Piece } from "./pieces.js";

const TAG_PARTS = new Set(["class", "id", "start-attributes", "&attributes"]);

/** The attributes of the tag that has the list at `index`. A call or a filter has no directives. */
function attributesOfTag(tokens: readonly Token[], index: number): Attribute[] | undefined {
  let [first, end] = [index, index];
  while (TAG_PARTS.has(tokens[first - 1]?.type ?? "")) first--;
  while (TAG_PARTS.has(tokens[end]?.type ?? "")) end++;
  const head = tokens[first - 1]?.type;
  if (head === "call" || head === "filter") return undefined;
  return tokens
    .slice(first, end)
    .flatMap(({ type, val }) => (type === "start-attributes" ? val : []));
}

/** The arguments of a call or the parameters of a mixin, with their brackets. */
async function list(
  code: string,
  kind: "arguments" | "parameters",
  canBreak: boolean,
  { embedded, style }: Context,
): Promise<Piece> {
  const flat = `(${await embedded.inline(code, kind)})`;
  if (!canBreak) return { flat };
  return {
    flat,
    mustBreak: (await embedded.list(code, kind, ONE_LINE))?.includes("\n"),
    async broken(indent, column) {
      const printWidth = Math.max(style.printWidth - widthOf(indent, style), 1);
      const printed = await embedded.list(code, kind, { printWidth }, column);
      const lines = printed && hang(printed, indent);
      return lines && meansTheSame(code, lines, kind) ? `(${lines})` : flat;
    },
  };
}

/** The pieces that replace a token, or nothing if it is copied. */
async function format(
  tokens: readonly Token[],
  index: number,
  canBreak: boolean,
  context: Context,
): Promise<(Piece | string)[] | undefined> {
  const token = tokens[index];
  if (!token) return undefined;
  const { embedded } = context;
  const written = context.text.slice(token.from, token.to);
  const inline = ({ text }: Js): Promise<string> => embedded.inline(text, "expression");
  switch (token.type) {
    case "start-attributes":
      return [await attributeList(token.val, attributesOfTag(tokens, index), canBreak, context)];
    case "&attributes":
      return [`&attributes(${await inline(token.val)})`];
    case "interpolation":
      return [`#{${await inline(token.val)}}`];
    case "interpolated-code":
      return [`${written[0]}{${await inline(token.val.value)}}`];
    case "output":
      return [`${token.val.escape ? "=" : "!="} ${await inline(token.val.value)}`];
    case "code":
      return [`- ${context.statements.get(token.val.span.start) ?? token.val.text}`];
    case "if":
    case "unless":
    case "else-if":
    case "case":
    case "while":
      return [`${token.type.replace("-", " ")} ${await inline(token.val)}`];
    case "when": {
      // A colon outside brackets would end the test.
      const test = await inline(token.val);
      const isBare = token.val.node.type === "ConditionalExpression" && test !== token.val.text;
      return [isBare ? `when (${test})` : `when ${test}`];
    }
    case "each": {
      const { variables, list, of } = token.val;
      // The text of the variables may have Jade's `$index` added.
      const source = context.text.slice(variables.span.start, variables.span.end);
      const names = await embedded.inline(source, "parameters");
      const keyword = /^[- ]*for/.test(written) ? "for" : "each";
      return [`${keyword} ${names} ${of ? "of" : "in"} ${await inline(list)}`];
    }
    case "call": {
      const { name, args } = token.val;
      const head = typeof name === "string" ? `+${name}` : `+#{${await inline(name)}}`;
      if (!args) return [written.endsWith(")") ? `${head}()` : head];
      return [head, await list(args.text, "arguments", canBreak, context)];
    }
    case "mixin": {
      const head = `mixin ${token.val.name}`;
      const code = token.val.list?.text;
      if (!code) return [written.endsWith(")") ? `${head}()` : head];
      // In Jade, this may be a call.
      const kind = meaningOf(code, "parameters") ? "parameters" : "arguments";
      return [head, await list(code, kind, canBreak && !context.jade, context)];
    }
    case "block":
      return [written.slice(0, -token.val.length).replace(/ +/g, " "), token.val];
    default:
      return undefined;
  }
}

/** What stands between two tokens. Before text it is the `|` or the space that starts the text. */
function spaceBetween(previous: Token | undefined, written: string, next: Token): string {
  if (!previous || !/^ +$/.test(written)) return written;
  if (previous.type === "when") return "";
  return previous.type === ":" || next.type === "path" ? " " : written;
}

/** The pieces for the text from `from` to `to`, which is a line or one line of its body. */
export async function piecesOf(
  tokens: Line["tokens"],
  [from, to]: readonly [number, number],
  isBody: boolean,
  context: Context,
): Promise<Piece[]> {
  const pieces: (Piece | string)[] = [];
  let at = from;
  let inlineTags = 0;
  let previous: Token | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.from < at || token.from >= to) continue;
    if (token.type === "comment") break;
    if (token.type === "start-pug-interpolation") inlineTags++;
    if (token.type === "end-pug-interpolation") inlineTags--;
    const end = Math.min(token.to, to);
    const formatted = await format(tokens, index, !isBody && inlineTags === 0, context);
    pieces.push(spaceBetween(previous, context.text.slice(at, token.from), token));
    pieces.push(...(formatted ?? [context.text.slice(token.from, end)]));
    [at, previous] = [end, token];
  }
  const rest = context.text.slice(at, to);
  // Spaces at the end of a line count only in text and comments.
  if (isBody || rest.trim() || previous?.type.startsWith("text")) pieces.push(rest);
  return pieces.map((piece) => (typeof piece === "string" ? { flat: piece } : piece));
}
