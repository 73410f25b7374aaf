// Hands the code in a template to Prettier's own languages.
import { format, type Options } from "prettier";
import type { Style } from "./context.js";
import { meansTheSame, type Grammar } from "./meaning.js";

/** The user's options that apply to code and styles. The others are about the template's file. */
const PASSED_ON = [
  "tabWidth",
  "useTabs",
  "semi",
  "singleQuote",
  "quoteProps",
  "trailingComma",
  "bracketSpacing",
  "objectWrap",
  "arrowParens",
  "experimentalTernaries",
  "experimentalOperatorPosition",
];

/** For code that must stay on its line. */
export const ONE_LINE: Options = { printWidth: 1e6, trailingComma: "none" };

/** A name, a path or a whole number, which no option changes. */
const SIMPLE = /^(?:!?[a-z_$][\w$]*(?:\.[a-z_$][\w$]*)*|\d+)$/i;

/** Undoes the breaks that Prettier makes at any width, as in a function's body or a chain of calls. */
export function joinLines(code: string, semi: boolean | undefined): string {
  const lines = semi === false ? code.replace(/;(?=\n\s*\}|$)/g, "") : code;
  return lines.replace(/(?<=[([])\n\s*|\n\s*(?=[)\]]|\??\.(?!\.))/g, "").replace(/\n\s*/g, " ");
}

type List = "arguments" | "parameters";

export class Embedded {
  /** Whether Prettier could not read some piece, which may be a syntax error. */
  hasRefused = false;
  private readonly known = new Map<string, Promise<string | undefined>>();
  private readonly options: Options;

  constructor(private readonly style: Style) {
    const entries = Object.entries(style).filter(([name]) => PASSED_ON.includes(name));
    // The text of a tagged template is data.
    this.options = { ...Object.fromEntries(entries), embeddedLanguageFormatting: "off" };
  }

  /** Gives nothing for code that Prettier cannot read, which then stays as it is written. */
  print(code: string, parser: string, options: Options): Promise<string | undefined> {
    if (this.style.embeddedLanguageFormatting === "off") return Promise.resolve(undefined);
    const key = JSON.stringify([code, parser, options]);
    let result = this.known.get(key);
    if (!result) {
      result = format(code, { ...this.options, ...options, parser }).then(
        (printed) => printed.trimEnd(),
        () => void (this.hasRefused = true),
      );
      this.known.set(key, result);
    }
    return result;
  }

  /** The result may take several lines, and is not yet compared with its source. */
  async expression(code: string, options: Options): Promise<string | undefined> {
    if (SIMPLE.test(code)) return code;
    const printed = await this.print(code, "__ts_expression", options);
    // Prettier drops a comment at either end of a lone expression.
    const comments = (text = ""): number | undefined => text.match(/\/[/*]/g)?.length;
    return comments(printed) === comments(code) ? printed : undefined;
  }

  /** The list without its brackets. `column` is where the opening one stands. */
  async list(code: string, kind: List, options: Options, column = 0): Promise<string | undefined> {
    if (SIMPLE.test(code)) return code;
    // The list is formatted in a statement whose start is as wide as the line so far.
    const [before, after] =
      kind === "arguments"
        ? ["$".padEnd(column, "_"), ""]
        : ["function $".padEnd(column, "_"), " {}"];
    const source = `${before}(${code}\n)${after}`;
    const printed = await this.print(source, "babel-ts", options);
    const statement = printed?.replace(/;$/, "");
    if (!statement?.startsWith(`${before}(`) || !statement.endsWith(`)${after}`)) return undefined;
    return statement.slice(before.length + 1, -after.length - 1);
  }

  /** The code on one line, or as it is written if it cannot be. */
  async inline(
    code: string,
    grammar: Grammar & ("expression" | List),
    more?: Options,
  ): Promise<string> {
    const options = { ...ONE_LINE, semi: true, ...more };
    const printed = await (grammar === "expression"
      ? this.expression(code, options)
      : this.list(code, grammar, options));
    if (printed === undefined || (code.includes("\n") && /\/[/*]/.test(code))) return code;
    const joined = joinLines(printed, this.style.semi);
    return meansTheSame(code, joined, grammar) ? joined : code;
  }
}
