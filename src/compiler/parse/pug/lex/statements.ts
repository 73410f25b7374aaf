// The rules that hold code: `-`, `=`, `if`, `case`, `each`, and mixins with their calls.
import { hole } from "../../holes.js";
import { parseArguments, parseParameters } from "../../javascript.js";
import type { Js, Parameter } from "../../tree.js";
import { incompleteKeyword, unexpectedText } from "./errors.js";
import type { Lexer } from "./lexer.js";
import { rawBlock } from "./text.js";

const DASHED_LOOP = /^- *(?=(?:each|for) +[a-zA-Z_$][\w$]*(?: *, *[a-zA-Z_$][\w$]*)? +(?:in|of)\b)/;
const PLAIN_LOOP = /^(?:each|for) +[a-zA-Z_$][\w$]*(?: *, *[a-zA-Z_$][\w$]*)?(?= +(?:in|of))/;
/** As in `+link(href="/")`. Pug takes `a == b` and `a => b` for attributes too, and then fails. */
const LOOKS_LIKE_ATTRIBUTES = /^\s*[-\w]+ *=(?![=>])/;

export function code(lexer: Lexer): boolean {
  const flag = /^(?:!?=|-)/.exec(lexer.input)?.[0];
  if (flag === undefined) return false;
  const dash = DASHED_LOOP.exec(lexer.input)?.[0];
  if (dash) {
    if (!lexer.jade) lexer.syntaxError("dashed-loop", lexer.at(lexer.start, lexer.start + 1));
    lexer.consume(dash.length);
    return each(lexer);
  }
  if (flag === "-" && lexer.scanEndOfLine(/^-/, "blockcode")) return rawBlock(lexer, "blockcode");
  const from = lexer.start + flag.length;
  const bracket = lexer.inlineTags.at(-1);
  const to = bracket === undefined ? lexer.lineEnd() : lexer.closing(bracket, lexer.end, from);
  lexer.seek(to);
  if (flag === "-") lexer.emit("code", lexer.trimmed(from, to));
  else {
    const value = lexer.expression(from, to);
    const { file, start } = lexer.at(lexer.start);
    const span = { file, start, end: value.span.end };
    lexer.emit("output", { type: "Output", span, value, escape: flag === "=" });
  }
  return true;
}

/** Consumes up to `to`, as a token whose value is the expression from `from` on. */
function withExpression(
  lexer: Lexer,
  type: "if" | "unless" | "else-if" | "case" | "when" | "while",
  from: number,
  to: number,
): true {
  lexer.seek(to);
  lexer.emit(type, lexer.expression(from, to));
  return true;
}

export function conditional(lexer: Lexer): boolean {
  if (/^(?:if|unless|else)-[a-z]/.test(lexer.input)) incompleteKeyword(lexer, "");
  const keyword = /^(?:if|unless|else if|else)\b/.exec(lexer.input)?.[0];
  if (keyword === undefined) return false;
  const from = lexer.start + keyword.length;
  const end = lexer.lineEnd();
  if (keyword !== "else") {
    const type = keyword === "if" || keyword === "unless" ? keyword : "else-if";
    return withExpression(lexer, type, from, end);
  }
  if (lexer.text.slice(from, end).trim()) {
    lexer.syntaxError("else-with-condition", lexer.at(lexer.start, end));
  }
  lexer.seek(end);
  lexer.emit("else", undefined);
  return true;
}

export function withSubject(lexer: Lexer, keyword: "case" | "when" | "while"): boolean {
  const from = lexer.start + keyword.length;
  const end = lexer.lineEnd();
  const rest = lexer.text.slice(from, end);
  if (/^\w/.test(rest)) return false;
  if (!(keyword === "when" ? /^ +[^:]/ : /^ +[^]/).test(rest)) {
    lexer.report.syntaxError(incompleteKeyword(lexer, "a space and an expression"));
  }
  let to = keyword === "when" ? from : end;
  while (to < end && lexer.text[to] !== ":") to = lexer.stepOver(to, end);
  return withExpression(lexer, keyword, from, to);
}

/** Where a pattern such as `{ id, name }, index` ends, before its `in` or `of`. */
function endOfPattern(lexer: Lexer, from: number, end: number): number {
  const { text } = lexer;
  for (let at = from; at < end; at = lexer.stepOver(at, end)) {
    if (text[at] === " " && /^ (?:in|of)\b/.test(text.slice(at, at + 4))) return at;
  }
  lexer.syntaxError("malformed-each", lexer.at(lexer.start, end));
  return end;
}

/** One or two variables, whatever was written. */
function loopVariables(lexer: Lexer, from: number, to: number): Js<readonly Parameter[]> {
  const names = lexer.trimmed(from, to);
  if (/^(?:$|\(|(?:const|let|var) )/.test(names.text)) {
    lexer.syntaxError("malformed-each", names.span);
  }
  const variables = parseParameters(names, lexer.report);
  const usable = variables.node.filter(({ type }) => type !== "RestElement").slice(0, 2);
  if (usable.length === 0 || usable.length < variables.node.length) {
    lexer.syntaxError("malformed-each", names.span);
    return { ...variables, node: usable.length > 0 ? usable : [hole(0)] };
  }
  if (usable.length > 1 || !lexer.namesIndex || names.text === "$index") return variables;
  return parseParameters({ ...names, text: `${names.text}, $index` }, lexer.report);
}

export function each(lexer: Lexer): boolean {
  const keyword = /^(?:each|for)\b/.exec(lexer.input)?.[0];
  if (keyword === undefined) return false;
  if (lexer.input[keyword.length] === "-") {
    lexer.report.syntaxError(incompleteKeyword(lexer, "a space and a variable"));
  }
  const end = lexer.lineEnd();
  const from = lexer.offset + keyword.length;
  const plain = PLAIN_LOOP.exec(lexer.input);
  const to = plain ? lexer.offset + plain[0].length : endOfPattern(lexer, from, end);
  const variables = loopVariables(lexer, from, to);
  const joiner = /^ +(?:in|of)/.exec(lexer.text.slice(to, end))?.[0] ?? "";
  const list = lexer.expression(to + joiner.length, end);
  lexer.seek(end);
  lexer.emit("each", { variables, list, of: joiner.endsWith("of") });
  return true;
}

export function mixin(lexer: Lexer): boolean {
  const [head, name] = /^mixin +([-\w]+)/.exec(lexer.input) ?? [];
  if (!head || !name) return false;
  lexer.consume(head.length);
  const nameSpan = lexer.at(lexer.offset - name.length, lexer.offset);
  lexer.consume(lexer.input.search(/[^ ]|$/));
  let list;
  if (lexer.input[0] === "(") {
    // Pug wants the parameters on one line, up to its last bracket, but a formatter may break them.
    const onLine = /^\(.*\)/.exec(lexer.input)?.[0];
    const close = onLine ? lexer.offset + onLine.length - 1 : lexer.closing(lexer.offset);
    list = lexer.trimmed(lexer.offset + 1, close);
    lexer.seek(lexer.past(close));
    lexer.consume(lexer.input.search(/[^ ]|$/));
  }
  lexer.emit("mixin", { name, nameSpan, list: list?.text ? list : undefined });
  return true;
}

/** Consumes the `#{…}` at hand. */
function interpolatedName(lexer: Lexer): Js {
  const from = lexer.offset + 2;
  const close = lexer.closing(from - 1);
  lexer.seek(lexer.past(close));
  return lexer.expression(from, close);
}

export function interpolation(lexer: Lexer): boolean {
  if (lexer.input[1] !== "{") return false;
  lexer.emit("interpolation", interpolatedName(lexer));
  return true;
}

export function call(lexer: Lexer): boolean {
  const sign = /^\+(?:\s*(?=[-\w]|#\{)|(?=\n|$))/.exec(lexer.input)?.[0];
  if (sign === undefined) return false;
  lexer.consume(sign.length);
  const start = lexer.offset;
  const word = /^[-\w]*/.exec(lexer.input)?.[0] ?? "";
  lexer.consume(word.length);
  const name = !word && lexer.input[0] === "#" ? interpolatedName(lexer) : word;
  // A `+` alone stays in the tree, since an editor offers the mixins there.
  if (name === "") lexer.report.syntaxError(unexpectedText(lexer, lexer.start));
  const nameSpan = lexer.at(start, lexer.offset);
  lexer.emit("call", { name, nameSpan, args: callArguments(lexer) });
  return true;
}

function callArguments(lexer: Lexer): ReturnType<typeof parseArguments> | undefined {
  const opening = /^ *\(/.exec(lexer.input)?.[0];
  if (opening === undefined) return undefined;
  const from = lexer.offset + opening.length;
  const close = lexer.closing(from - 1);
  const list = lexer.trimmed(from, close);
  if (LOOKS_LIKE_ATTRIBUTES.test(list.text)) return undefined;
  lexer.seek(lexer.past(close));
  return list.text ? parseArguments(list, lexer.report) : undefined;
}
