// Pug tries some forty rules in turn for each token. These are the same rules in the same order,
// but only those that can match the first characters.
import { fail } from "../../../../diagnostics/diagnostic.js";
import { attributeSpread } from "./attributes.js";
import { unexpectedText } from "./errors.js";
import * as jade from "./jade.js";
import type { Lexer } from "./lexer.js";
import { skipIndented } from "./recovery.js";
import { call, code, conditional, each, interpolation, mixin, withSubject } from "./statements.js";
import { comment, dot, html, setup, styleWithoutDot, text } from "./text.js";

type Matched = boolean | undefined;

const KEYWORD =
  /^(?:yield|doctype|case|when|default|extend|append|prepend|block|include|mixin|if|unless|else|each|for|while)/;

/** A class such as Tailwind's `w-1/2`, `md:flex`, `w-[3px]` or `p-1.5`, which Pug reads in parts. */
const UTILITY_CLASS =
  /^\.[-\w]+(?=\/[\w[]|:[-\w[!]|\[|%|\.\d+(?![-\w]))(?:\[[^\]\s]*\]?|\.\d+(?![-\w])|:(?=\S)|[-\w/%]|!(?!=))*/;
/** Jade takes these for a class and its text. */
const JADE_TEXT = /^\.[-\w]+[[%.]/;

/** Pug's rules for named blocks end their token before they consume it. */
function ended(lexer: Lexer, matched: Matched): Matched {
  const token = lexer.tokens.at(-1);
  if (matched && token) lexer.tokEnd(token);
  return matched;
}

function keyword(lexer: Lexer, word: string): Matched {
  switch (word) {
    case "yield":
    case "doctype":
    case "default":
    case "include":
      return lexer[word]();
    case "extend":
      return lexer.extends();
    case "append":
    case "prepend":
    case "block":
      return ended(lexer, lexer.append() || lexer.prepend() || lexer.block()) || lexer.mixinBlock();
    case "case":
    case "when":
    case "while":
      return withSubject(lexer, word);
    case "mixin":
      return mixin(lexer);
    case "each":
    case "for":
      return each(lexer);
    default:
      return conditional(lexer);
  }
}

function word(lexer: Lexer): Matched {
  const found = KEYWORD.exec(lexer.input);
  if (found && keyword(lexer, found[0])) return true;
  if (!lexer.tag()) return false;
  const name = lexer.tokens.at(-1)?.val;
  lexer.script = name === "script" ? "plain" : undefined;
  const startsLine = (lexer.text[lexer.start - 1] ?? "\n") === "\n";
  lexer.style = name === "style" && startsLine ? "plain" : undefined;
  return true;
}

function shorthand(lexer: Lexer, rule: "id" | "className"): Matched {
  // Pug's own rule would crash while it words the error.
  if (!/^.[-\w]/.test(lexer.input)) {
    lexer.error(rule === "id" ? "INVALID_ID" : "INVALID_CLASS_NAME");
  }
  return lexer[rule]();
}

function className(lexer: Lexer): Matched {
  const text = UTILITY_CLASS.exec(lexer.input)?.[0];
  if (text && !(lexer.jade && JADE_TEXT.test(text))) {
    const span = lexer.at(lexer.start, lexer.start + text.length);
    fail("invalid-class", span, { text, name: text.slice(1) });
  }
  return (lexer.jade && jade.className(lexer)) || shorthand(lexer, "className");
}

function lineBreak(lexer: Lexer): Matched {
  if (styleWithoutDot(lexer)) return true;
  lexer.script = lexer.style = undefined;
  if (lexer.blank()) return true;
  if (lexer.jade) return jade.looseOutdent(lexer) || lexer.indent();
  const odd = /^\n[ \t]*[^\S\t-\r ]/.exec(lexer.input)?.[0];
  if (!odd) return lexer.indent();
  if (lexer.isFirst("odd spaces")) {
    lexer.report.syntaxError(unexpectedText(lexer, lexer.start + odd.length - 1));
  }
  return skipIndented(lexer);
}

function pugToken(lexer: Lexer): Matched {
  if (lexer.script === "setup" && /^(?:[\n |<]|$)/.test(lexer.input)) {
    lexer.syntaxError("setup-without-dot", lexer.at(lexer.start));
    lexer.seek(lexer.lineEnd());
    return setup(lexer);
  }
  switch (lexer.input[0]) {
    case undefined:
      return lexer.eos();
    case "\n":
      return lineBreak(lexer);
    case " ":
    case "|":
      return text(lexer);
    case "<":
      return html(lexer);
    case ".":
      return dot(lexer) || className(lexer);
    case "(":
      return lexer.attrs();
    case "=":
    case "!":
    case "-":
      return code(lexer);
    case "#":
      return interpolation(lexer) || shorthand(lexer, "id");
    case "+":
      return call(lexer);
    case ":":
      return lexer.filter() || lexer.colon();
    case "/":
      return comment(lexer) || lexer.slash();
    case "&":
      return attributeSpread(lexer);
    case "]":
      return lexer.endInterpolation();
    default:
      return word(lexer);
  }
}

export function nextToken(lexer: Lexer): Matched {
  if (!lexer.jade) return pugToken(lexer);
  return jade.token(lexer) || pugToken(lexer) || jade.unspacedText(lexer);
}
