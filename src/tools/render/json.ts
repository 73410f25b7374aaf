// JSON.parse takes no comments, gives no place for many faults, and has no limit on depth.
import { printParseErrorCode, visit } from "jsonc-parser";
import { MAX_NESTING } from "../../compiler/parse/limits.js";
import { fail } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../diagnostics/span.js";

/** The part of a string that is valid, which ends where its fault is. */
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these in a string
const VALID_PIECE = /[^"\\\x00-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

const HINTS: [found: RegExp, hint: string][] = [
  [/^(NaN|-?Infinity|undefined|None)/, "JSON has no such value: write `null`, or a string."],
  [/^#/, "Start a comment with `//`."],
  [/^['‘“]/, "Use straight double quotes."],
  [/^\s/, "This is a no-break space, or another unusual one: replace it with a plain space."],
  [/^$/, "Add what is missing."],
];

function refuse(file: SourceFile, offset: number, expected: string, hint?: string): never {
  const found = file.text.slice(offset, offset + 10);
  hint ??= HINTS.find(([pattern]) => pattern.test(found))?.[1];
  hint ??= "Mend the text at the caret, or just before it.";
  const span = { file, start: found ? offset : file.text.trimEnd().length };
  fail("invalid-json", span, { expected, hint });
}

function refuseString(file: SourceFile, quote: number): never {
  let end = (VALID_PIECE.lastIndex = quote + 1);
  while (VALID_PIECE.test(file.text)) end = VALID_PIECE.lastIndex;
  if (file.text[end] === "\\") {
    refuse(file, end, "an escape such as \\n", "Write a backslash as \\\\.");
  }
  refuse(
    file,
    end,
    "a closing quote",
    "Close the string. Write a line break as \\n, a tab as \\t.",
  );
}

/** An object or a list that is still open. In an object, `key` awaits its value. */
interface Container {
  closer: "}" | "]";
  entries: [key: string, value: unknown][];
  key?: string;
}

/** Reads JSON with comments. A `.jsonc` file may also have a comma after a last item. */
export function parseJson(file: SourceFile): unknown {
  const open: Container[] = [];
  let result: unknown;
  /** What came last: nothing or an opening bracket, a name, a value, or a `,` or `:`. */
  let last = "opener";

  const add = (value: unknown): void => {
    const parent = open.at(-1);
    if (parent) parent.entries.push([parent.key ?? "", value]);
    else result = value;
    last = "value";
  };
  const begin = (closer: Container["closer"], start: number): void => {
    if (open.push({ closer, entries: [] }) > MAX_NESTING) {
      fail("data-too-deep", { file, start }, { limit: MAX_NESTING });
    }
    last = "opener";
  };
  const end = (offset: number): void => {
    const { closer, entries = [] } = open.at(-1) ?? {};
    // The parser also ends a container that the text leaves open, and reports that afterwards.
    if (file.text[offset] !== closer) refuseAt(offset);
    open.pop();
    // Unlike an assignment, `fromEntries` makes `__proto__` an ordinary key.
    add(closer === "}" ? Object.fromEntries(entries) : entries.map(([, value]) => value));
  };
  const refuseAt = (offset: number): never => {
    const closer = open.at(-1)?.closer;
    if (last === "name") refuse(file, offset, "a colon");
    if (last === "value") {
      refuse(file, offset, closer ? `a comma or \`${closer}\`` : "the end of the data");
    }
    if (last === "," && file.text[offset] === closer) {
      refuse(
        file,
        offset,
        "more after the comma",
        "Remove the last comma, or name the file .jsonc.",
      );
    }
    refuse(file, offset, closer === "}" && last !== ":" ? "a name in double quotes" : "a value");
  };

  visit(
    file.text,
    {
      onObjectBegin: (offset) => begin("}", offset),
      onArrayBegin: (offset) => begin("]", offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: add,
      onSeparator: (separator) => (last = separator),
      onObjectProperty(key) {
        const parent = open.at(-1);
        if (parent) parent.key = key;
        last = "name";
      },
      onError(code, offset) {
        const name = printParseErrorCode(code);
        if (name === "UnexpectedEndOfComment") refuse(file, offset, "`*/`", "Close the comment.");
        const isInString = /^(Invalid(Unicode|EscapeCharacter|Character)|UnexpectedEndOfString)$/;
        if (isInString.test(name)) refuseString(file, offset);
        refuseAt(offset);
      },
    },
    { allowTrailingComma: /\.jsonc$/i.test(file.path ?? "") },
  );
  return result;
}
