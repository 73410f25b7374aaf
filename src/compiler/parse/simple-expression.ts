// Most expressions in a template are a string, a number or a path. These give the nodes that Babel
// would, less their `loc`, at a small part of its cost.
import type * as t from "@babel/types";
import { endOf } from "./syntax-tree.js";

const STRING = /^(?:"[^"\\\n]*"|'[^'\\\n]*')$/;
const INTEGER = /^(?:0|[1-9]\d*)$/;
const NAME = /[A-Za-z_$][\w$]*/y;
const LONGEST_PATH = 200;
const RESERVED = new Set(
  `break case catch class const continue debugger default delete do else enum export extends false
  finally for function if import in instanceof new null return super switch this throw true try
  typeof var void while with`.split(/\s+/),
);

export function stringLiteral(raw: string): t.StringLiteral {
  const value = raw.slice(1, -1);
  const extra = { rawValue: value, raw };
  return { type: "StringLiteral", start: 0, end: raw.length, extra, value };
}

function nameAt(text: string, start: number): t.Identifier | undefined {
  NAME.lastIndex = start;
  if (!NAME.test(text)) return undefined;
  const end = NAME.lastIndex;
  return { type: "Identifier", start, end, name: text.slice(start, end) };
}

function path(text: string): t.Expression | undefined {
  const root = nameAt(text, 0);
  if (!root || RESERVED.has(root.name) || text.length > LONGEST_PATH) return undefined;
  let node: t.Expression = root;
  for (let end = endOf(root); end < text.length;) {
    const property = text[end] === "." ? nameAt(text, end + 1) : undefined;
    if (!property) return undefined;
    end = endOf(property);
    node = { type: "MemberExpression", start: 0, end, object: node, computed: false, property };
  }
  return node;
}

export function simpleExpression(text: string): t.Expression | undefined {
  const end = text.length;
  if (STRING.test(text)) return stringLiteral(text);
  if (text === "true" || text === "false") {
    return { type: "BooleanLiteral", start: 0, end, value: text === "true" };
  }
  if (!INTEGER.test(text)) return path(text);
  const value = Number(text);
  return { type: "NumericLiteral", start: 0, end, extra: { rawValue: value, raw: text }, value };
}

/** Distinct names between commas, as in `item, index`. */
export function simpleParameters(text: string): t.Identifier[] | undefined {
  const names = new Map<string, t.Identifier>();
  for (let at = 0; ; at++) {
    while (text[at] === " ") at++;
    const node = nameAt(text, at);
    if (!node || RESERVED.has(node.name) || names.has(node.name)) return undefined;
    names.set(node.name, node);
    at = endOf(node);
    if (at === text.length) return [...names.values()];
    if (text[at] !== ",") return undefined;
  }
}
