// Says what code means, as a string that is the same however the code is laid out. Each formatted
// piece is compared with its source in this way, and is dropped if the two differ.
import type * as t from "@babel/types";
import { PugmError } from "../../diagnostics/diagnostic.js";
import type { Snippet } from "../../diagnostics/span.js";
import {
  parseArguments,
  parseExpression,
  parseParameters,
  parseProgram,
} from "../../compiler/parse/javascript.js";

const PARSERS = {
  expression: parseExpression,
  arguments: parseArguments,
  parameters: parseParameters,
  code: (snippet: Snippet) => parseProgram(snippet, "code"),
  setup: (snippet: Snippet) => parseProgram(snippet, "setup"),
};

export type Grammar = keyof typeof PARSERS;

const LAYOUT = /^(?:start|end|loc|range|extra|errors|comments|\w+Comments)$/;

const isNode = (value: unknown): value is t.Node =>
  typeof value === "object" && value !== null && "type" in value;

/** Prettier writes `a && (b && c)` as `a && b && c`. */
const operandsOf = (node: t.Node, operator: string): t.Node[] =>
  node.type === "LogicalExpression" && node.operator === operator
    ? [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)]
    : [node];

function essence(this: { computed?: boolean }, key: string, value: unknown): unknown {
  if (LAYOUT.test(key)) return undefined;
  if (Array.isArray(value)) return value.filter((item) => item?.type !== "EmptyStatement");
  if (!isNode(value)) return value;
  let node = value;
  while (node.type === "TSParenthesizedType") node = node.typeAnnotation;
  if (key === "key" && !this.computed) {
    if (node.type === "Identifier") return node.name;
    if (node.type === "StringLiteral" || node.type === "NumericLiteral") return `${node.value}`;
  }
  switch (node.type) {
    case "LogicalExpression":
      return [node.operator, operandsOf(node, node.operator)];
    case "RegExpLiteral":
      return [node.type, node.pattern, [...node.flags].sort()];
    case "BigIntLiteral":
      return [node.type, `${BigInt(node.value)}`];
    case "NumericLiteral":
      return [node.type, `${node.value}`];
    default:
      // The compiler makes simple nodes without Babel, with their fields in another order.
      return Object.fromEntries(Object.entries(node).sort(([a], [b]) => (a < b ? -1 : 1)));
  }
}

export const meaningOfTree = (tree: t.Node | readonly t.Node[]): string =>
  JSON.stringify(tree, essence);

/** Code with a syntax error has no meaning. */
export function meaningOf(text: string, grammar: Grammar): string | undefined {
  const span = { file: { path: undefined, text }, start: 0, end: text.length };
  try {
    return meaningOfTree(PARSERS[grammar]({ text, span }).node);
  } catch (error) {
    if (error instanceof PugmError) return undefined;
    throw error;
  }
}

export function meansTheSame(source: string, formatted: string, grammar: Grammar): boolean {
  if (source === formatted) return true;
  const meaning = meaningOf(source, grammar);
  return meaning !== undefined && meaning === meaningOf(formatted, grammar);
}
