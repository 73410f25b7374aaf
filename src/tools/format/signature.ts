// What the lexer makes of a line, less its layout. In Pug, a space more or less can move the end of a
// token, so a formatted line is lexed again and compared with its source.
import { outline, type Line, type Token } from "../../compiler/parse/outline.js";
import type { Attribute, Js } from "../../compiler/parse/tree.js";
import { isDirective } from "./directives.js";
import { meaningOf, meaningOfTree } from "./meaning.js";

const meaningOfName = (name: string | Js): string =>
  typeof name === "string" ? name : meaningOfTree(name.node);

function attributeSignature(attribute: Attribute): unknown {
  const { name, escape, value } = attribute;
  // The string of a directive is code, and was compared as such when it was formatted.
  const isCode = isDirective(attribute, [attribute, { ...attribute, name: "data-each" }]);
  return [name, escape, value && (isCode || meaningOfTree(value.node))];
}

function valueSignature({ type, val }: Token): unknown {
  switch (type) {
    case "start-attributes":
      return val.map(attributeSignature);
    case "output":
    case "interpolated-code":
      return [val.escape, meaningOfTree(val.value.node)];
    case "each":
      return [meaningOfTree(val.variables.node), val.of, meaningOfTree(val.list.node)];
    case "call":
      return [meaningOfName(val.name), val.args && meaningOfTree(val.args.node)];
    case "mixin": {
      const list = val.list?.text ?? "";
      return [val.name, meaningOf(list, "parameters") ?? meaningOf(list, "arguments")];
    }
    case "text":
    case "text-html":
    case "comment":
      return val.text;
    // These are compared as whole programs, and a width is layout.
    case "code":
    case "blockcode":
    case "setup":
    case "indent":
      return undefined;
    default:
      return typeof val === "object" ? meaningOfTree(val.node) : val;
  }
}

export const signatureOf = (tokens: readonly Token[], depth: Line["depth"]): string =>
  JSON.stringify([depth, tokens.map((token) => [token.type, valueSignature(token)])]);

/** Whether two pieces of Pug are read alike. */
export function lexesTheSame(source: string, formatted: string, jade: boolean): boolean {
  if (source === formatted) return true;
  const [before, after] = [source, formatted].map((text) =>
    outline(text, jade)
      ?.map(({ tokens, depth }) => signatureOf(tokens, depth))
      .join("\n"),
  );
  return before !== undefined && before === after;
}
