// The list of attributes after a tag, and `&attributes`.
import { diagnose, fail, type Diagnostic } from "../../../../diagnostics/diagnostic.js";
import { diagnoseFault, Fault } from "../../code-faults.js";
import { parseExpression, tryExpression } from "../../javascript.js";
import { isScopedMark } from "../../scoped-style.js";
import type { Attribute, Js } from "../../tree.js";
import { interpolateStrings } from "./jade-strings.js";
import type { Lexer } from "./lexer.js";

/** After a space, these go on with a value. Anything else may begin the next attribute. */
const CONTINUES = /^(?!\.\.\.)[-.();,{}[\]?~%&*+/<>^|!=]/;
/** No expression ends in these, which saves asking Babel. */
const UNFINISHED = /(?:[?:~%&*<^|=,]|=>|\D\.|[^+]\+|[^-]-|\s[/>!]|(?<![\w$.])(?:new|typeof|void))$/;
/** How often Babel may be asked about one value, which keeps the time linear. */
const TRIES = 64;
const ASYNC_FUNCTION = /^(?:function\b|[\w$]+\s*=>)/;
const TYPE_OPERATOR = /^(as|satisfies)[ \t]+[\w$"'`{[(]/;

const isSpace = (character: string | undefined): boolean =>
  character === " " || character === "\n" || character === "\t";

function skipSpace(text: string, at: number, limit: number): number {
  while (at < limit && isSpace(text[at])) at++;
  return at;
}

function diagnoseValue(lexer: Lexer, fault: Fault, from: number, to: number): Diagnostic {
  const value = lexer.snippet(from, to);
  const holdsExpression =
    /^\{[^]*\}$/.test(value.text) &&
    !(tryExpression(lexer.trimmed(from + 1, to - 1)) instanceof Fault);
  const hasBraces = holdsExpression || /^[#!${]\{/.test(value.text);
  return hasBraces ? diagnose("braces-around-value", value.span) : diagnoseFault(fault, value);
}

/** As in Pug, a value ends at the first comma or space where it is a whole expression. */
function value(lexer: Lexer, from: number, close: number): Js {
  const { text } = lexer;
  let openConditions = 0;
  let tries = 0;
  for (let at = from; ;) {
    const character = text[at];
    if (at < close && character !== "," && !isSpace(character)) {
      if (character === ":" && openConditions > 0) openConditions--;
      if (character === "?" && /^\?(?:\?|\.\D)/.test(text.slice(at, at + 3))) at++;
      else if (character === "?") openConditions++;
      at = lexer.stepOver(at, close);
      continue;
    }
    const next = skipSpace(text, at, close);
    const isLast = next >= close;
    const mayEnd =
      (text[next] === "," || !CONTINUES.test(text.slice(next, next + 3))) &&
      openConditions === 0 &&
      !UNFINISHED.test(text.slice(Math.max(from, at - 7), at)) &&
      !(text.slice(from, at) === "async" && ASYNC_FUNCTION.test(text.slice(next, close)));
    if (isLast || (mayEnd && tries++ < TRIES)) {
      const result = tryExpression(lexer.snippet(from, at));
      if (!(result instanceof Fault)) return result;
      // More text can only mend what ended too early.
      if (isLast || result.index < at - from || at === from) {
        lexer.report.syntaxError(diagnoseValue(lexer, result, from, at));
        return parseExpression(lexer.snippet(from, at), lexer.report);
      }
    }
    at = Math.max(next, at + 1);
  }
}

/** The name at `from`, and the offset after it. */
function name(lexer: Lexer, from: number, close: number): [string, number] {
  const { text } = lexer;
  if (text[from] === '"' || text[from] === "'") {
    const end = Math.min(text.indexOf(text[from], from + 1) >>> 0, close);
    return [text.slice(from + 1, end), Math.min(end + 1, close)];
  }
  let end = from;
  for (; end < close; end++) {
    const character = text[end];
    if (character === "=" || character === "!" || character === "," || isSpace(character)) break;
  }
  return [text.slice(from, end), end];
}

function warnOfOtherSyntax({ report }: Lexer, { name, value, nameSpan }: Attribute): void {
  if (name[0] === "@" && name.length > 1) {
    report.warn("vue-event", nameSpan, { name, event: name.slice(1).replace(/\..*/s, "") });
  }
  // `on:click` has a warning of its own, about its name.
  if (value?.node.type === "ObjectExpression" && /^on(?!:)/.test(name)) {
    if (/^\{\s*[\w$]+\s*\}$/.test(value.text)) {
      report.warn("braces-around-handler", value.span, { name });
    }
  }
}

/** Reads the attribute at `from` into `list`, and returns the offset after it. */
function attribute(lexer: Lexer, from: number, close: number, list: Attribute[]): number {
  const { text } = lexer;
  const [key, afterName] = name(lexer, from, close);
  let end = afterName;
  let at = skipSpace(text, afterName, close);
  const escape = text[at] !== "!";
  if (!escape) at++;
  let js: Js | undefined;
  if (text[at] === "=") {
    if (!key) lexer.syntaxError("malformed-attribute", lexer.at(from));
    const start = skipSpace(text, at + 1, close);
    js = value(lexer, start, close);
    end = start + js.text.length;
    at = skipSpace(text, end, close);
    const operator = TYPE_OPERATOR.exec(text.slice(at, close))?.[1];
    if (operator) {
      const span = lexer.at(at, at + operator.length);
      lexer.syntaxError("type-operator-in-attribute", span, { operator, name: key });
    }
    if (js.text.includes("#{")) interpolateStrings(lexer, js);
  } else if (!escape || (at === afterName && at < close && text[at] !== ",")) {
    lexer.syntaxError("malformed-attribute", lexer.at(at));
  }
  if (key) {
    // A quoted name is longer than its key.
    const start = afterName - from > key.length ? from + 1 : from;
    const nameSpan = lexer.at(start, start + key.length);
    const attribute = { span: lexer.at(from, end), nameSpan, name: key, value: js, escape };
    warnOfOtherSyntax(lexer, attribute);
    list.push(attribute);
    if (lexer.style && isScopedMark(attribute)) lexer.style = "scoped";
  }
  if (key === "setup" && !js && lexer.script) lexer.script = "setup";
  return text[at] === "," ? skipSpace(text, at + 1, close) : at;
}

export function attributes(lexer: Lexer): true {
  const close = lexer.closing(lexer.offset);
  const list: Attribute[] = [];
  for (let at = skipSpace(lexer.text, lexer.offset + 1, close); at < close;) {
    at = attribute(lexer, at, close, list);
  }
  lexer.seek(lexer.past(close));
  lexer.emit("start-attributes", list, lexer.start, lexer.offset);
  return true;
}

export function attributeSpread(lexer: Lexer): boolean {
  if (!/^&attributes\b/.test(lexer.input)) return false;
  lexer.consume("&attributes".length);
  const open = lexer.offset;
  // Pug takes any kind of bracket here.
  if (!/^[([{]/.test(lexer.input)) {
    const wanted = "an object in parentheses";
    fail("incomplete-keyword", lexer.at(lexer.start, open), { keyword: "&attributes", wanted });
  }
  const close = lexer.closing(open);
  lexer.seek(lexer.past(close));
  lexer.emit("&attributes", lexer.expression(open + 1, close));
  return true;
}
