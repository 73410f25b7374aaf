// Pug tries some forty rules in turn for each token. These are the same rules in the same order,
// but only those that can match the first characters.
import { fail } from "../../../diagnostics/diagnostic.js";
import { attributeSpread } from "./attributes.js";
import * as jade from "./jade.js";
import type { Lexer } from "./lexer.js";
import { call, code, conditional, each, mixin, when } from "./statements.js";
import { comment, dot, html, text } from "./text.js";

type Matched = boolean | undefined;

const KEYWORD =
  /^(?:yield|doctype|case|when|default|extend|append|prepend|block|include|mixin|if|unless|else|each|for|while)/;

/** Gives the token of one of Pug's own rules the parsed form of its expression. */
function parsed(lexer: Lexer, matched: Matched): Matched {
  if (matched) lexer.tokens.at(-1)!.val = lexer.checked;
  return matched;
}

function keyword(lexer: Lexer, word: string): Matched {
  switch (word) {
    case "yield":
    case "doctype":
    case "default":
    case "append":
    case "prepend":
    case "include":
      return lexer[word]();
    case "extend":
      return lexer.extends();
    case "block":
      return lexer.append() || lexer.prepend() || lexer.block() || lexer.mixinBlock();
    case "case":
    case "while":
      return parsed(lexer, lexer[word]());
    case "when":
      return when(lexer);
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
  lexer.script = lexer.tokens.at(-1)!.val === "script" ? "plain" : undefined;
  return true;
}

function shorthand(lexer: Lexer, rule: "id" | "className"): Matched {
  // Pug's own rule would crash while it words the error.
  if (!/^.[-\w]/.test(lexer.input))
    lexer.error(rule === "id" ? "INVALID_ID" : "INVALID_CLASS_NAME");
  return lexer[rule]();
}

function lineBreak(lexer: Lexer): Matched {
  if (lexer.script === "setup") fail("setup-without-dot", lexer.at(lexer.start));
  lexer.script = undefined;
  return lexer.blank() || (lexer.jade && jade.looseOutdent(lexer)) || lexer.indent();
}

function pugToken(lexer: Lexer): Matched {
  switch (lexer.input[0]) {
    case undefined:
      if (lexer.script === "setup") fail("setup-without-dot", lexer.at(lexer.start));
      return lexer.eos();
    case "\n":
      return lineBreak(lexer);
    case " ":
    case "|":
      return text(lexer);
    case "<":
      return html(lexer);
    case ".":
      return dot(lexer) || shorthand(lexer, "className");
    case "(":
      return lexer.attrs();
    case "=":
    case "!":
    case "-":
      return code(lexer);
    case "#":
      return parsed(lexer, lexer.interpolation()) || shorthand(lexer, "id");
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
