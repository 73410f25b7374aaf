// The rules that hold code: `-`, `=`, `if`, `when`, `each`, and mixins with their calls.
import { fail } from "../../../diagnostics/diagnostic.js";
import { closingBracket, stepOver } from "../brackets.js";
import { parseArguments, parseParameters } from "../javascript.js";
import { failOnKeyword } from "./errors.js";
import type { Lexer } from "./lexer.js";
import { rawBlock } from "./text.js";

const DASHED_LOOP = /^- *(?=(?:each|for) +[a-zA-Z_$][\w$]*(?: *, *[a-zA-Z_$][\w$]*)? +(?:in|of)\b)/;
const PLAIN_LOOP = /^(?:each|for) +[a-zA-Z_$][\w$]*(?: *, *[a-zA-Z_$][\w$]*)?(?= +(?:in|of))/;
const LOOP_KEYWORD = /^ +(?:in|of)/;
/** As in `+link(href="/")`. Pug takes `a == b` and `a => b` for attributes too, and then fails. */
const LOOKS_LIKE_ATTRIBUTES = /^\s*[-\w]+ *=(?![=>])/;

function blockCode(lexer: Lexer): boolean {
  if (!lexer.scanEndOfLine(/^-/, "blockcode")) return false;
  lexer.emit("blockcode", rawBlock(lexer) ?? lexer.snippet(lexer.offset, lexer.offset));
  return true;
}

export function code(lexer: Lexer): boolean {
  const flag = /^(?:!?=|-)/.exec(lexer.input)?.[0];
  if (flag === undefined) return false;
  if (flag === "-") {
    const dash = DASHED_LOOP.exec(lexer.input);
    if (dash && !lexer.jade) fail("dashed-loop", lexer.at(lexer.start));
    if (dash) lexer.consume(dash[0].length);
    if (dash ? each(lexer) : blockCode(lexer)) return true;
  }
  const from = lexer.start + flag.length;
  const bracket = lexer.inlineTags.at(-1);
  const to =
    bracket === undefined
      ? lexer.lineEnd()
      : closingBracket(lexer.file, bracket, lexer.end, 0, from);
  const token = lexer.emit(
    "code",
    flag === "-" ? lexer.trimmed(from, to) : lexer.expression(from, to),
  );
  token.buffer = flag !== "-";
  token.mustEscape = flag === "=";
  lexer.seek(to);
  return true;
}

export function conditional(lexer: Lexer): boolean {
  if (/^(?:if|unless|else)-[a-z]/.test(lexer.input)) failOnKeyword(lexer, "");
  const negated = lexer.input.startsWith("unless");
  if (!lexer.conditional()) return false;
  const token = lexer.tokens.at(-1)!;
  token.val = negated;
  if (token.type !== "else") token.code = lexer.checked;
  return true;
}

export function when(lexer: Lexer): boolean {
  if (!/^when\b/.test(lexer.input)) return false;
  if (!/^when +[^:\n]/.test(lexer.input)) failOnKeyword(lexer, "a space and an expression");
  const end = lexer.lineEnd();
  const from = lexer.start + "when".length;
  let to = from;
  while (to < end && lexer.file.text[to] !== ":") to = stepOver(lexer.file, to, end);
  lexer.emit("when", lexer.expression(from, to));
  lexer.seek(to);
  return true;
}

/** Where a pattern such as `{ id, name }, index` ends, before its `in` or `of`. */
function endOfPattern(lexer: Lexer, from: number, end: number): number {
  const { text } = lexer.file;
  for (let at = from; at < end; at = stepOver(lexer.file, at, end)) {
    if (text[at] === " " && /^ (?:in|of)\b/.test(text.slice(at, at + 4))) return at;
  }
  return fail("malformed-each", lexer.at(lexer.start));
}

export function each(lexer: Lexer): boolean {
  const keyword = /^(?:each|for)\b/.exec(lexer.input)?.[0];
  if (keyword === undefined) return false;
  if (lexer.input[keyword.length] === "-") failOnKeyword(lexer, "a space and a variable");
  const { text } = lexer.file;
  const end = lexer.lineEnd();
  const from = lexer.offset + keyword.length;
  const plain = PLAIN_LOOP.exec(lexer.input);
  const to = plain ? lexer.offset + plain[0].length : endOfPattern(lexer, from, end);
  const names = lexer.trimmed(from, to);
  if (/^(?:$|\(|(?:const|let|var) )/.test(names.text)) fail("malformed-each", names.span);
  let variables = parseParameters(names);
  if (variables.node.length > 2 || variables.node.some(({ type }) => type === "RestElement")) {
    fail("malformed-each", names.span);
  }
  if (lexer.jade && variables.node.length === 1 && lexer.namesIndex && names.text !== "$index") {
    variables = parseParameters({ ...names, text: `${names.text}, $index` });
  }
  const [joiner] = LOOP_KEYWORD.exec(text.slice(to, end))!;
  const token = lexer.emit("each", variables);
  token.args = joiner.trim();
  token.code = lexer.expression(to + joiner.length, end);
  lexer.seek(end);
  return true;
}

export function mixin(lexer: Lexer): boolean {
  if (!lexer.mixin()) return false;
  const token = lexer.tokens.at(-1)!;
  const { text } = lexer.file;
  // The parser reads these as parameters, or in Jade, if no body follows, as arguments.
  if (typeof token.args === "string") {
    const from = text.indexOf("(", lexer.start) + 1;
    token.args = lexer.trimmed(from, from + token.args.length);
  } else if (lexer.input[0] === "(") {
    // Pug wants the parameters on one line, but a formatter may not.
    const close = closingBracket(lexer.file, lexer.offset, lexer.end);
    token.args = lexer.trimmed(lexer.offset + 1, close);
    lexer.seek(close + 1);
    lexer.consume(/^ */.exec(lexer.input)![0].length);
  }
  return true;
}

export function call(lexer: Lexer): boolean {
  const found = /^\+\s*(?:([-\w]+)|#\{)/.exec(lexer.input);
  if (!found) return false;
  const token = lexer.emit("call", found[1]);
  lexer.consume(found[0].length);
  if (found[1] === undefined) {
    const close = closingBracket(lexer.file, lexer.offset - 1, lexer.end);
    token.val = lexer.expression(lexer.offset, close);
    lexer.seek(close + 1);
  }
  const opening = /^ *\(/.exec(lexer.input);
  if (!opening) return true;
  const from = lexer.offset + opening[0].length;
  const close = closingBracket(lexer.file, from - 1, lexer.end);
  const list = lexer.trimmed(from, close);
  if (LOOKS_LIKE_ATTRIBUTES.test(list.text)) return true;
  if (list.text) token.args = parseArguments(list);
  lexer.seek(close + 1);
  return true;
}
