// JSON.parse gives no place for many faults and has no limit on depth, so the text is scanned first.
import { fail } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../diagnostics/span.js";
import { MAX_NESTING } from "../../compiler/parse/limits.js";

const SPACE = /[ \t\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these in a string
const PLAIN_CHARACTERS = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

const HINTS: [found: RegExp, hint: string][] = [
  [/^(\/\/|\/\*|#)/, "JSON has no comments: remove this one, or use a .yaml file."],
  [/^['‘“]/, "Use straight double quotes."],
  [/^$/, "Add what is missing."],
];

class Scanner {
  private offset = 0;

  constructor(private readonly file: SourceFile) {}

  scan(): void {
    this.value(1);
    if (this.next() !== undefined) this.refuse("the end of the data");
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.file.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  private next(): string | undefined {
    this.skip(SPACE);
    return this.file.text[this.offset];
  }

  private take(character: string): boolean {
    if (this.next() !== character) return false;
    this.offset++;
    return true;
  }

  private refuse(expected: string, hint?: string): never {
    const { file, offset } = this;
    const found = file.text.slice(offset, offset + 2);
    hint ??= HINTS.find(([pattern]) => pattern.test(found))?.[1];
    hint ??= "Mend the text at the caret, or just before it.";
    const span = { file, start: found ? offset : file.text.trimEnd().length };
    fail("invalid-json", span, { expected, hint });
  }

  private value(depth: number): void {
    const first = this.next();
    if (first === "{" || first === "[") this.members(first === "{" ? "}" : "]", depth);
    else if (first === '"') this.string();
    else if (!this.skip(LITERAL)) this.refuse("a value");
  }

  private members(closer: string, depth: number): void {
    const { file, offset } = this;
    if (depth > MAX_NESTING) fail("data-too-deep", { file, start: offset }, { limit: MAX_NESTING });
    this.offset++;
    if (this.take(closer)) return;
    do {
      if (this.next() === closer) this.refuse("more after the comma", "Remove the last comma.");
      if (closer === "}") {
        if (this.next() !== '"') this.refuse("a name in double quotes");
        this.string();
        if (!this.take(":")) this.refuse("a colon");
      }
      this.value(depth + 1);
    } while (this.take(","));
    if (!this.take(closer)) this.refuse(`a comma or \`${closer}\``);
  }

  private string(): void {
    this.offset++;
    do this.skip(PLAIN_CHARACTERS);
    while (this.skip(ESCAPE));
    const end = this.file.text[this.offset];
    if (end === "\\") this.refuse("an escape such as \\n", "Write a backslash as \\\\.");
    if (end !== '"') {
      this.refuse("a closing quote", "Close the string. Write a line break as \\n, a tab as \\t.");
    }
    this.offset++;
  }
}

export function parseJson(file: SourceFile): unknown {
  new Scanner(file).scan();
  return JSON.parse(file.text);
}
