import * as babel from "@babel/parser";
import type { ParseError, ParserOptions } from "@babel/parser";
import type * as t from "@babel/types";
import type { Snippet } from "../../diagnostics/span.js";
import { failWith, Fault, overlooked } from "./code-faults.js";
import { simpleExpression, simpleParameters } from "./simple-expression.js";
import { shift } from "./syntax-tree.js";
import type { Js, Parameter } from "./tree.js";

const PLAIN: ParserOptions = { sourceType: "script", attachComment: false };
const TYPED: ParserOptions = { ...PLAIN, plugins: ["typescript"] };
const STATEMENTS: ParserOptions = { allowReturnOutsideFunction: true, errorRecovery: true };
const SETUP: ParserOptions = { sourceType: "module", plugins: ["typescript"] };

/** `first<User>(list)` is also two comparisons, but nobody who writes it so means them. */
const TYPE_ARGUMENTS = /[\w$]<(?:string|number|boolean|any|unknown|[A-Z])[\w$ ,.|]{0,200}>\(/;

type Parse<Parsed> = (text: string, options: ParserOptions) => Parsed;

function attempt<Parsed extends t.Node>(
  text: string,
  options: ParserOptions,
  parse: Parse<Parsed>,
): Parsed | Fault {
  try {
    const node = parse(text, options);
    return overlooked(node, text, options !== PLAIN) ?? node;
  } catch (error) {
    if (error instanceof RangeError) return new Fault(0, "TooDeep", "");
    if (!(error instanceof SyntaxError)) throw error;
    const { pos, reasonCode, message } = error as ParseError;
    // Pug's code is sloppy, but it ends up in a module.
    if (reasonCode === "ImportMetaOutsideModule" && options.sourceType !== "module") {
      return attempt(text, { ...options, sourceType: "module" }, parse);
    }
    return new Fault(pos, reasonCode, message.replace(/\.? \(\d+:\d+\)$/, ""));
  }
}

/** TypeScript reads some JavaScript in its own way, as with `a < b > (c)`, so it comes second. */
function inEitherLanguage<Parsed extends t.Node>(
  text: string,
  parse: Parse<Parsed>,
): Parsed | Fault {
  const [first, second] = TYPE_ARGUMENTS.test(text) ? [TYPED, PLAIN] : [PLAIN, TYPED];
  const result = attempt(text, first, parse);
  if (!(result instanceof Fault) || result.kind === "TooDeep") return result;
  const retried = attempt(text, second, parse);
  return retried instanceof Fault && retried.index <= result.index ? result : retried;
}

const withNode = <Parsed>({ text, span, anchors }: Snippet, node: Parsed): Js<Parsed> => ({
  text,
  span,
  anchors,
  node,
});

const expressionIn = (text: string): t.Expression | Fault =>
  inEitherLanguage(text, babel.parseExpression);

/** For the lexer, which finds the end of an attribute's value by trying. */
export function tryExpression(snippet: Snippet): Js | Fault {
  const node = simpleExpression(snippet.text) ?? expressionIn(snippet.text);
  return node instanceof Fault ? node : withNode(snippet, node);
}

export function parseExpression(snippet: Snippet): Js {
  const result = tryExpression(snippet);
  return result instanceof Fault ? failWith(result, snippet) : result;
}

/** Parses a list inside the brackets that make it an expression, and takes them off again. */
function parseWrapped(snippet: Snippet, opener: string, closer: string): t.Expression {
  const node = expressionIn(`${opener}${snippet.text}\n${closer}`);
  if (node instanceof Fault) failWith(new Fault(node.index - 1, node.kind, node.reason), snippet);
  shift(node, -1);
  return node;
}

export function parseParameters(snippet: Snippet): Js<readonly Parameter[]> {
  const simple = simpleParameters(snippet.text);
  if (simple) return withNode(snippet, simple);
  const node = parseWrapped(snippet, "(", ")=>{}");
  // Text such as `a) => (b` also parses, as something else.
  if (node.type === "ArrowFunctionExpression" && node.body.start! > snippet.text.length) {
    return withNode(snippet, node.params);
  }
  return failWith(new Fault(snippet.text.indexOf(")"), "", "Unexpected token"), snippet);
}

/** The arguments of a call. The brackets in `snippet` must balance. */
export function parseArguments(snippet: Snippet): Js<readonly (t.Expression | t.SpreadElement)[]> {
  const simple = simpleExpression(snippet.text);
  if (simple) return withNode(snippet, [simple]);
  const { elements } = parseWrapped(snippet, "[", "]") as t.ArrayExpression;
  const present = elements.filter((element) => element !== null);
  if (present.length < elements.length) {
    failWith(new Fault(0, "", "an argument is missing before a comma"), snippet);
  }
  return withNode(snippet, present);
}

/** What is wrong only because the lines around the code are not part of it. */
function isHarmless({ reasonCode, details }: ParseError, text: string): boolean {
  if (reasonCode === "IllegalBreakContinue") return true;
  if (reasonCode !== "VarRedeclaration") return false;
  const { identifierName } = details as { identifierName: string };
  const declarations = text.matchAll(/\b(?:let|const|class)\s+([\w$]+|[[{][^=]*)/g);
  return ![...declarations].some(([, names]) => names!.split(/[^\w$]+/).includes(identifierName));
}

function statementsIn(text: string, options: ParserOptions): t.Program {
  const { program, errors } = babel.parse(text, { ...options, ...STATEMENTS });
  const fault = errors?.find((error) => !isHarmless(error, text));
  if (fault) throw fault;
  return program;
}

/** "code" is the sloppy JavaScript of `-` lines, and "setup" is a module that keeps its comments. */
export function parseProgram(snippet: Snippet, kind: "code" | "setup"): Js<t.Program> {
  const { text } = snippet;
  const program =
    kind === "setup"
      ? attempt(text, SETUP, (text, options) => babel.parse(text, options).program)
      : inEitherLanguage(text, statementsIn);
  return program instanceof Fault ? failWith(program, snippet) : withNode(snippet, program);
}
