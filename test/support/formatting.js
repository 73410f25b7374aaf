// Checks that formatting keeps a template's meaning, by the module that it compiles to.
import { parse } from "@babel/parser";
import { format as prettier } from "prettier";
import { expect } from "vitest";
import { compile, PugmError } from "../../src/index.ts";
import plugin from "../../src/tools/format/index.ts";

export const format = (source, options) =>
  prettier(source, { parser: "pug", plugins: [plugin], ...options });

export const OPTION_SETS = [
  {},
  { printWidth: 30, tabWidth: 4, semi: false, singleQuote: true, quoteProps: "consistent" },
  {
    printWidth: 120,
    useTabs: true,
    endOfLine: "crlf",
    arrowParens: "avoid",
    bracketSpacing: false,
  },
  { printWidth: 1, tabWidth: 1, trailingComma: "none", bracketSameLine: true },
];

const LAYOUT = /^(start|end|loc|extra|comments|\w+Comments)$/;

const operands = (node, operator) =>
  node.type === "LogicalExpression" && node.operator === operator
    ? [node.left, node.right].flatMap((side) => operands(side, operator))
    : [node];

/** Leaves out quotes, parentheses and positions. */
function withoutLayout(key, value) {
  if (LAYOUT.test(key)) return undefined;
  if (Array.isArray(value)) return value.filter((item) => item?.type !== "EmptyStatement");
  if (key === "key" && !this.computed) return String(value.name ?? value.value);
  if (value?.type !== "LogicalExpression") return value;
  return [value.operator, ...operands(value, value.operator)];
}

/** The class of scoped styles is a hash of the template's text. */
const withoutScope = (text) => text.replace(/\bp-[a-z\d]{8}\b/g, "p-scope");

/** What the template compiles to, or nothing if it does not compile. */
export function compiled(source, options) {
  let result;
  try {
    result = compile(source, { ...options, css: "external" });
  } catch (error) {
    if (error instanceof PugmError) return undefined;
    throw error;
  }
  const { program } = parse(withoutScope(result.code), { sourceType: "module" });
  return {
    module: JSON.stringify(program, withoutLayout, 1),
    css: withoutScope(result.css ?? "")
      .replace(/[\s;"']|\b0(?=\.)/g, "")
      .toLowerCase(),
    warnings: result.warnings.map(({ code }) => code),
  };
}

/** Comments leave no trace in the module. */
const commentsOf = (source) => source.match(/(?<=^[ \t]*)\/\/.*\S/gm) ?? [];

/** Asserts both properties under each set of options. It says whether the template compiles. */
export async function expectSafe(source, options = {}, optionSets = OPTION_SETS) {
  const wanted = compiled(source, options);
  if (!wanted) return false;
  const isJade = options.syntax === "jade" || options.filename?.endsWith(".jade");
  for (const set of optionSets) {
    const style = { parser: isJade ? "jade" : "pug", ...set };
    const once = await format(source, style);
    const label = `${options.filename ?? source}\nwith ${JSON.stringify(set)} gave\n${once}`;
    expect(compiled(once, options), label).toEqual(wanted);
    expect(commentsOf(once), label).toEqual(expect.arrayContaining(commentsOf(source)));
    expect(await format(once, style), label).toBe(once);
  }
  return true;
}
