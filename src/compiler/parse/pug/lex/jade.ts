// What Jade 1.x takes and Pug refuses.
import { ODD_SPACE, ODD_SPACE_HINT } from "./errors.js";
import type { Lexer } from "./lexer.js";
import { addText } from "./text.js";

/** The tokens of a tag before its content. */
const HEAD = new Set<string | undefined>(["tag", "class", "id", "start-attributes"]);

function consumeAs(lexer: Lexer, type: "doctype" | "class" | ":", pattern: RegExp): boolean {
  const found = pattern.exec(lexer.input);
  if (!found) return false;
  lexer.consume(found[0].length);
  lexer.emit(type, found[1]);
  return true;
}

/** A class may be all digits. */
export const className = (lexer: Lexer): boolean => consumeAs(lexer, "class", /^\.([\w-]+)/);

/** Goes before Pug's rules. */
export function token(lexer: Lexer): boolean {
  switch (lexer.input[0]) {
    case "!":
    case "d":
      return (
        consumeAs(lexer, "doctype", /^(?:!!!|doctype) *()5 *(?=\n|$)/) ||
        consumeAs(lexer, "doctype", /^!!! *([^\n]*)/)
      );
    case "#":
      return !/^#[-\w{]/.test(lexer.input) && unspacedText(lexer);
    case "<":
      return HEAD.has(lexer.previous) && unspacedText(lexer);
    case ":":
      return consumeAs(lexer, ":", /^:(?![-\w]) */);
    default:
      return false;
  }
}

/** What no rule matches is text, although it has no `|` or space before it. */
export function unspacedText(lexer: Lexer): boolean {
  if (!/^[^.\n][^\n]/.test(lexer.input)) return false;
  const hint = ODD_SPACE.test(lexer.input) ? ODD_SPACE_HINT : "Add one, which Pug requires.";
  lexer.report.warn("text-without-space", lexer.at(lexer.start, lexer.lineEnd()), { hint });
  lexer.seek(addText(lexer, "text", lexer.offset, lexer.lineEnd()));
  return true;
}

/** A line may come back to a depth that no line above has. It joins the next level out. */
export function looseOutdent(lexer: Lexer): boolean {
  const { indentStack } = lexer;
  const width = lexer.scanIndentation()?.[1].length ?? 0;
  if (width >= indentStack[0] || indentStack.includes(width)) return false;
  if (/\s/.test(lexer.input[width + 1] ?? "")) return false;
  while (indentStack[0] > width) {
    indentStack.shift();
    lexer.emit("outdent", undefined);
  }
  lexer.consume(width + 1);
  lexer.interpolationAllowed = true;
  return true;
}
