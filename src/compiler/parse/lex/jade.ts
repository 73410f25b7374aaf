// What Jade 1.x takes and Pug refuses.
import type { Lexer } from "./lexer.js";
import { addText } from "./text.js";

/** The tokens of a tag before its content. */
const HEAD = new Set<string | undefined>(["tag", "class", "id", "start-attributes"]);

function consumeAs(lexer: Lexer, type: string, pattern: RegExp): boolean {
  const found = pattern.exec(lexer.input);
  if (!found) return false;
  lexer.emit(type, found[1]);
  lexer.consume(found[0].length);
  return true;
}

/** Goes before Pug's rules. */
export function token(lexer: Lexer): boolean {
  switch (lexer.input[0]) {
    case "!":
    case "d":
      return (
        consumeAs(lexer, "doctype", /^(?:!!!|doctype) *()5 *(?=\n|$)/) ||
        consumeAs(lexer, "doctype", /^!!! *([^\n]*)/)
      );
    case ".":
      return consumeAs(lexer, "class", /^\.([\w-]+)/);
    case "#":
      return !/^#[-\w{]/.test(lexer.input) && unspacedText(lexer);
    case "<":
      return HEAD.has(lexer.previous?.type) && unspacedText(lexer);
    case ":":
      return consumeAs(lexer, ":", /^:(?![-\w]) */);
    default:
      return false;
  }
}

/** What no rule matches is text, although it has no `|` or space before it. */
export function unspacedText(lexer: Lexer): boolean {
  if (!/^[^.\n][^\n]/.test(lexer.input)) return false;
  lexer.warn("text-without-space", lexer.start);
  lexer.seek(addText(lexer, "text", lexer.offset, lexer.lineEnd()));
  return true;
}

/** A line may come back to a depth that no line above has. It joins the next level out. */
export function looseOutdent(lexer: Lexer): boolean {
  const { indentStack } = lexer;
  const width = lexer.scanIndentation()![1]!.length;
  if (width >= indentStack[0]! || indentStack.includes(width)) return false;
  if (/\s/.test(lexer.input[width + 1] ?? "")) return false;
  while (indentStack[0]! > width) {
    indentStack.shift();
    lexer.emit("outdent");
  }
  lexer.consume(width + 1);
  lexer.interpolationAllowed = true;
  return true;
}
