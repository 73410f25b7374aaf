import { fail, PugmError } from "../../../diagnostics/diagnostic.js";
import { closingBracket, stepOver } from "../brackets.js";
import { diagnoseFault, Fault } from "../code-faults.js";
import { tryExpression } from "../javascript.js";
import type { Attribute, Js } from "../tree.js";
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

function skipSpace(text: string, at: number): number {
  while (isSpace(text[at])) at++;
  return at;
}

function failOnValue(lexer: Lexer, fault: Fault, from: number, to: number): never {
  const value = lexer.snippet(from, to);
  const inBraces = /^\{[^]*\}$/.test(value.text);
  if (inBraces && !(tryExpression(lexer.trimmed(from + 1, to - 1)) instanceof Fault)) {
    fail("braces-around-value", value.span);
  }
  if (/^[#!${]\{/.test(value.text)) fail("braces-around-value", value.span);
  throw new PugmError(diagnoseFault(fault, value));
}

/** As in Pug, a value ends at the first comma or space where it is a whole expression. */
function value(lexer: Lexer, from: number, close: number): Js {
  const { text } = lexer.file;
  let openConditions = 0;
  let tries = 0;
  for (let at = from; ;) {
    const character = text[at];
    if (at < close && character !== "," && !isSpace(character)) {
      if (character === ":" && openConditions > 0) openConditions--;
      if (character === "?" && /^\?(?:\?|\.\D)/.test(text.slice(at, at + 3))) at++;
      else if (character === "?") openConditions++;
      at = stepOver(lexer.file, at, close);
      continue;
    }
    const next = skipSpace(text, at);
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
      if (isLast || result.index < at - from) failOnValue(lexer, result, from, at);
    }
    at = Math.max(next, at + 1);
  }
}

/** The name at `from`, and the offset after it. */
function name(lexer: Lexer, from: number, close: number): [string, number] {
  const { text } = lexer.file;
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

function warnOfHabits(lexer: Lexer, { name, value, span }: Attribute): void {
  if (name[0] === "@" && name.length > 1) {
    lexer.warn("vue-event", span.start, { name, event: name.slice(1).split(".")[0]! });
  }
  if (value?.node.type === "ObjectExpression" && name.startsWith("on")) {
    if (/^\{\s*[\w$]+\s*\}$/.test(value.text)) {
      lexer.warn("braces-around-handler", value.span.start, { name });
    }
  }
}

export function attributes(lexer: Lexer): true {
  const { text } = lexer.file;
  const close = closingBracket(lexer.file, lexer.offset, lexer.end);
  const list: Attribute[] = [];
  for (let at = skipSpace(text, lexer.offset + 1); at < close;) {
    const span = lexer.at(at);
    const [key, afterName] = name(lexer, at, close);
    at = skipSpace(text, afterName);
    const escape = text[at] !== "!";
    if (!escape) at++;
    let js: Js | undefined;
    if (text[at] === "=") {
      if (!key) fail("malformed-attribute", span);
      js = value(lexer, skipSpace(text, at + 1), close);
      const end = js.span.start + js.text.length;
      at = skipSpace(text, end);
      const operator = TYPE_OPERATOR.exec(text.slice(at, close))?.[1];
      if (operator) fail("type-operator-in-attribute", lexer.at(at), { operator, name: key });
      if (js.text.includes("#{")) interpolateStrings(lexer, js);
    } else if (!escape || (at === afterName && at < close && text[at] !== ",")) {
      fail("malformed-attribute", lexer.at(at));
    }
    if (key) {
      const attribute = {
        name: key,
        value: js,
        escape,
        span,
        nameSpan: lexer.at(span.start, afterName),
      };
      warnOfHabits(lexer, attribute);
      list.push(attribute);
    }
    if (key === "setup" && !js && lexer.script) lexer.script = "setup";
    if (text[at] === ",") at = skipSpace(text, at + 1);
  }
  lexer.emit("start-attributes", list);
  lexer.seek(close + 1);
  return true;
}

export function attributeSpread(lexer: Lexer): boolean {
  if (!/^&attributes\b/.test(lexer.input)) return false;
  lexer.consume("&attributes".length);
  // Pug takes any kind of bracket here.
  if (!/^[([{]/.test(lexer.input)) {
    const wanted = "an object in parentheses";
    fail("incomplete-keyword", lexer.at(lexer.start), { keyword: "&attributes", wanted });
  }
  const close = closingBracket(lexer.file, lexer.offset, lexer.end);
  lexer.emit("&attributes", lexer.expression(lexer.offset + 1, close));
  lexer.seek(close + 1);
  return true;
}
