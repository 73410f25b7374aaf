// A `-` line may be half a statement, so the lines of one block are parsed together, with a
// placeholder for each run of markup between them.
import type * as t from "@babel/types";
import { Report } from "../../diagnostics/report.js";
import { spanIn, type Anchor, type Span, type Snippet } from "../../diagnostics/span.js";
import * as b from "../js/build.js";
import { eachChild, isCall, isFunction } from "../js/walk.js";
import { parseProgram } from "../parse/javascript.js";
import type * as pug from "../parse/tree.js";
import { analyzeItems, readItems } from "./children.js";
import { declaring, takeAll, type Context } from "./context.js";
import { analyzeBranches, toIfStatement } from "./control.js";
import type { Item } from "./items.js";
import { holdsMarkup, script, toStatements } from "./markup.js";
import type { Script } from "./tree.js";

const PLACEHOLDER = "$$pugm";
const CONTINUES = /^\s*(else|catch|finally)\b/;

/** A line of the joined code. Pug ends the statement before it, unless it `continues`. */
interface Line extends Snippet {
  readonly continues: boolean;
}

interface Joined {
  readonly lines: Line[];
  readonly runs: Item[][];
}

/** `span` is that of the first `-` line. */
export function analyzeCode(items: readonly Item[], span: Span, context: Context): Script {
  const joined: Joined = { lines: [], runs: [] };
  addItems(items, joined, context);
  const program = parseLines(joined.lines, span, context.analysis.report);
  const body = declaring(takeAll({ ...program, node: program.node.body }), context);
  return script(span, fill(b.block(body), joined.runs, context).body);
}

function addItems(items: readonly Item[], joined: Joined, context: Context): void {
  const { lines, runs } = joined;
  const add = (text: string, span: Span, continues: boolean): unknown =>
    lines.push({ text, span, continues });
  let run: Item[] | undefined;
  for (const [index, item] of items.entries()) {
    const next = items[index + 1];
    if (item.type === "Code") {
      run = undefined;
      lines.push({ ...item.code, continues: CONTINUES.test(item.code.text) });
      if (!item.children) continue;
      add("{", item.span, true);
      addItems(readItems(item.children, context), joined, context);
      add("}", item.span, true);
    } else if (item.type === "If" && next?.type === "Code" && /^\s*else\b/.test(next.code.text)) {
      run = undefined;
      add(`if (${PLACEHOLDER}(${runs.push([item]) - 1})) {}`, item.span, false);
    } else if (run) {
      run.push(item);
    } else if (item.type !== "Comment") {
      add(`${PLACEHOLDER}(${runs.push((run = [item])) - 1});`, item.span, false);
    }
  }
}

function join(lines: readonly Line[], span: Span, separator: string): Snippet {
  const anchors: Anchor[] = [];
  let text = "";
  for (const line of lines) {
    const before = line.continues ? "\n" : line.text.startsWith(PLACEHOLDER) ? "\n;" : separator;
    if (text) text += before;
    anchors.push({ index: text.length, span: line.span });
    for (const { index, span } of line.anchors ?? []) {
      anchors.push({ index: text.length + index, span });
    }
    text += line.text;
  }
  return { text, span, anchors };
}

/** Pug separates lines with semicolons unless `compileDebug` is off, and templates rely on both. */
function parseLines(lines: readonly Line[], span: Span, report: Report): pug.Js<t.Program> {
  const attempt = (separator: string): { program: pug.Js<t.Program>; faults: Report } => {
    const faults = new Report();
    return { program: parseProgram(join(lines, span, separator), "code", faults), faults };
  };
  const separate = attempt("\n;");
  const [first] = separate.faults.errors;
  if (!first) return separate.program;
  const joined = attempt("\n");
  const [second] = joined.faults.errors;
  if (!second) return joined.program;

  // The reading that gets further is more likely the one that was meant.
  const { program, faults } = second.line > first.line ? joined : separate;
  const brace = unclosedBrace(lines);
  if (brace) report.error("unclosed-brace", brace);
  else report.merge(faults);
  report.incomplete = true;
  return program;
}

/** A parser notices a missing `}` only at the end, far from the line that needs it. */
function unclosedBrace(lines: readonly Line[]): Span | undefined {
  const open: Span[] = [];
  const tokens = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`|\/\/.*|[{}]/g;
  for (const line of lines) {
    if (line.continues && line.text.length === 1) continue;
    for (const { 0: token, index } of line.text.matchAll(tokens)) {
      if (token === "{") open.push(spanIn(line, index, index + 1));
      else if (token === "}" && !open.pop()) return undefined;
    }
  }
  return open.at(-1);
}

function runIndexOf(node: t.Node): number | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return undefined;
  const [index] = node.arguments;
  return node.callee.name === PLACEHOLDER && index?.type === "NumericLiteral"
    ? index.value
    : undefined;
}

/** Puts the markup in place of its placeholders, and drops the semicolons between the lines. */
function fill(root: t.BlockStatement, runs: readonly Item[][], context: Context): t.BlockStatement {
  const { facts, report } = context.analysis;
  const nested = { ...context, conditional: true };

  const fillList = (statements: t.Statement[], owner: t.Node): t.Statement[] =>
    statements.flatMap((statement) => {
      if (statement.type === "EmptyStatement") return [];
      const isCallStatement = statement.type === "ExpressionStatement";
      const run = runs[(isCallStatement ? runIndexOf(statement.expression) : undefined) ?? -1];
      if (!run) return visit(statement, owner) as t.Statement;
      return toStatements(analyzeItems(run, owner === root ? context : nested));
    });

  const visit = (node: t.Node, parent: t.Node): t.Node => {
    if (node.type === "BlockStatement") {
      node.body = fillList(node.body, node);
      // `- if (x) {` over an indented block has both its own braces and Pug's.
      const [only, other] = node.body;
      if (only?.type === "BlockStatement" && !other && !isFunction(parent)) node.body = only.body;
    } else if (node.type === "SwitchCase") {
      node.consequent = fillList(node.consequent, node);
    } else {
      eachChild(node, (child) => visit(child, node));
    }
    const conditional = node.type === "IfStatement" && runs[runIndexOf(node.test) ?? -1]?.[0];
    if (conditional && conditional.type === "If") {
      if (conditional.otherwise) report.error("second-else", conditional.span);
      return toIfStatement(analyzeBranches(conditional, nested), node.alternate ?? undefined);
    }
    if (isFunction(node) && !isCall(parent) && holdsMarkup(node)) facts.hasLooseMarkup = true;
    return node;
  };

  root.body = fillList(root.body, root);
  return root;
}
