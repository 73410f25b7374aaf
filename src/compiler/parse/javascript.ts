// Parses the JavaScript and TypeScript in a template. Given a report, each `parse…` function notes
// a syntax error there and returns a tree with holes. Without one, it throws the error.
import * as babel from "@babel/parser";
import type { ParseError, ParserOptions, ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import { PugmError } from "../../diagnostics/diagnostic.js";
import type { Report } from "../../diagnostics/report.js";
import type { Snippet } from "../../diagnostics/span.js";
import { diagnoseFault, Fault, overlookedFault } from "./code-faults.js";
import { hole } from "./holes.js";
import { repair } from "./repair.js";
import { simpleExpression, simpleParameters } from "./simple-expression.js";
import { moveNodes, startOf } from "./syntax-tree.js";
import type { Js, Parameter } from "./tree.js";

/** TypeScript, with the proposed JavaScript that it accepts: decorators, `accessor`, `import defer`. */
const plugins: ParserPlugin[] = [
  "typescript",
  "decorators",
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
];

const PLAIN: ParserOptions = { sourceType: "script", attachComment: false };
const TYPED: ParserOptions = { ...PLAIN, plugins };
const SETUP: ParserOptions = { sourceType: "module", plugins };
const STATEMENTS: ParserOptions = { allowReturnOutsideFunction: true, errorRecovery: true };

/** `first<User>(list)` is also two comparisons, but nobody who writes it so means them. */
const TYPE_ARGUMENTS = /[\w$]<(?:string|number|boolean|any|unknown|[A-Z])[\w$ ,.|]{0,200}>\(/;

/** Parses one form of code, such as an expression. Babel's errors are thrown. */
type Grammar<Parsed> = (text: string, options: ParserOptions) => Parsed | Fault;

const isParseError = (error: unknown): error is ParseError =>
  error instanceof SyntaxError && "reasonCode" in error;

function faultFrom(error: unknown): Fault {
  // Babel recurses more for some brackets than for others, so no one number is its limit.
  if (error instanceof RangeError)
    return new Fault(0, "TooDeep", "it overflows the parser's stack");
  if (!isParseError(error)) throw error;
  return new Fault(error.pos, error.reasonCode, error.message.replace(/\.? \(\d+:\d+\)$/, ""));
}

function attempt<Parsed extends t.Node>(
  text: string,
  options: ParserOptions,
  grammar: Grammar<Parsed>,
): Parsed | Fault {
  try {
    const node = grammar(text, options);
    if (node instanceof Fault || options.errorRecovery) return node;
    return overlookedFault(node, text, options !== PLAIN) ?? node;
  } catch (error) {
    const fault = faultFrom(error);
    // Pug's code is sloppy, but it ends up in a module.
    if (fault.kind !== "ImportMetaOutsideModule" || options.sourceType === "module") return fault;
    return attempt(text, { ...options, sourceType: "module" }, grammar);
  }
}

/** TypeScript reads some JavaScript in its own way, as with `a < b > (c)`, so it comes second. */
function inEitherLanguage<Parsed extends t.Node>(
  text: string,
  grammar: Grammar<Parsed>,
): Parsed | Fault {
  const [first, second] = TYPE_ARGUMENTS.test(text) ? [TYPED, PLAIN] : [PLAIN, TYPED];
  const result = attempt(text, first, grammar);
  if (!(result instanceof Fault) || result.kind === "TooDeep") return result;
  const retried = attempt(text, second, grammar);
  return retried instanceof Fault && retried.index <= result.index ? result : retried;
}

/** The tree of valid code, or that of faulty code once it is repaired, if it can be. */
function parseWith<Parsed extends t.Node>(
  grammar: Grammar<Parsed>,
  snippet: Snippet,
  report: Report | undefined,
  only?: ParserOptions,
): Parsed | undefined {
  const { text } = snippet;
  const result = only ? attempt(text, only, grammar) : inEitherLanguage(text, grammar);
  if (!(result instanceof Fault)) return result;
  const error = diagnoseFault(result, snippet);
  if (!report) throw new PugmError(error);
  report.syntaxError(error);
  const lenient = { ...(only ?? TYPED), errorRecovery: true };
  return repair(
    text,
    (code) => attempt(code, lenient, grammar),
    (fault) => {
      const isFurther = fault.index > result.index && !result.kind.startsWith("Unterminated");
      if (isFurther && result.kind !== "MissingSemicolon") {
        report.syntaxError(diagnoseFault(fault, snippet));
      }
    },
  );
}

const withNode = <Parsed>({ text, span, anchors }: Snippet, node: Parsed): Js<Parsed> => ({
  text,
  span,
  anchors,
  node,
});

/** For the lexer, which finds the end of an attribute's value by trying. */
export function tryExpression(snippet: Snippet): Js | Fault {
  const { text } = snippet;
  const node = simpleExpression(text) ?? inEitherLanguage(text, babel.parseExpression);
  return node instanceof Fault ? node : withNode(snippet, node);
}

export function parseExpression(snippet: Snippet, report?: Report): Js {
  const node = simpleExpression(snippet.text) ?? parseWith(babel.parseExpression, snippet, report);
  return withNode(snippet, node ?? hole(0));
}

/** Parses a list inside the brackets that make it an expression, with indexes that leave them out. */
function wrapped(
  text: string,
  options: ParserOptions,
  open: string,
  close: string,
): t.Node | Fault {
  try {
    const node = babel.parseExpression(`${open}${text}\n${close}`, options);
    moveNodes(node, (index) => index - 1);
    return node;
  } catch (error) {
    const { index, kind, reason } = faultFrom(error);
    if (kind === "ImportMetaOutsideModule") throw error;
    return new Fault(Math.max(Math.min(index - 1, text.length), 0), kind, reason);
  }
}

const parameterList: Grammar<t.ArrowFunctionExpression> = (text, options) => {
  const node = wrapped(text, options, "(", ")=>{}");
  if (node instanceof Fault) return node;
  if (node.type === "ArrowFunctionExpression" && startOf(node.body) > text.length) return node;
  // Text such as `a) => (b` also parses, as something else.
  return new Fault(Math.max(text.indexOf(")"), 0), "", "Unexpected token");
};

export function parseParameters(snippet: Snippet, report?: Report): Js<readonly Parameter[]> {
  const list = simpleParameters(snippet.text) ?? parseWith(parameterList, snippet, report)?.params;
  return withNode(snippet, list ?? []);
}

const argumentList: Grammar<t.ArrayExpression> = (text, options) => {
  const node = wrapped(text, options, "[", "]");
  if (node instanceof Fault) return node;
  if (node.type !== "ArrayExpression") return new Fault(0, "", "its brackets do not match");
  if (options.errorRecovery || !node.elements.includes(null)) return node;
  return new Fault(0, "", "an argument is missing before a comma");
};

export function parseArguments(
  snippet: Snippet,
  report?: Report,
): Js<readonly (t.Expression | t.SpreadElement)[]> {
  const simple = simpleExpression(snippet.text);
  const list = simple ? [simple] : (parseWith(argumentList, snippet, report)?.elements ?? []);
  return withNode(
    snippet,
    list.map((argument) => argument ?? hole(0)),
  );
}

/** What is wrong only because the lines around the code are not part of it. */
function isHarmless({ reasonCode, details }: ParseError, text: string): boolean {
  if (reasonCode === "IllegalBreakContinue") return true;
  if (reasonCode !== "VarRedeclaration" || !("identifierName" in details)) return false;
  const declarations = [...text.matchAll(/\b(?:let|const|class)\s+([\w$]+|[[{][^=]*)/g)];
  const declared = declarations.flatMap(([, names = ""]) => names.split(/[^\w$]+/));
  return !declared.includes(String(details.identifierName));
}

const codeLines: Grammar<t.Program> = (text, options) => {
  const { program, errors } = babel.parse(text, { ...options, ...STATEMENTS });
  const error = errors?.find((error) => !isHarmless(error, text));
  if (error && !options.errorRecovery) throw error;
  return program;
};

const setupBlock: Grammar<t.Program> = (text, options) => babel.parse(text, options).program;

/** "code" is the sloppy JavaScript of `-` lines, and "setup" is a module that keeps its comments. */
export function parseProgram(
  snippet: Snippet,
  kind: "code" | "setup",
  report?: Report,
): Js<t.Program> {
  const errorsBefore = report?.errors.length;
  const program =
    kind === "setup"
      ? parseWith(setupBlock, snippet, report, SETUP)
      : parseWith(codeLines, snippet, report);
  // A repair may have lost a declaration.
  if (report && report.errors.length !== errorsBefore) report.incomplete = true;
  return withNode(snippet, program ?? babel.parse("").program);
}
