import { assets } from "./messages/assets.js";
import { check } from "./messages/check.js";
import { command } from "./messages/command.js";
import { directives } from "./messages/directives.js";
import { names } from "./messages/names.js";
import { parse } from "./messages/parse.js";
import { render } from "./messages/render.js";
import { styles } from "./messages/styles.js";
import { template } from "./messages/template.js";

/** Every message, by its stable code. docs/diagnostics.md is generated from this. */
export const catalogue = {
  ...parse,
  ...template,
  ...names,
  ...assets,
  ...directives,
  ...styles,
  ...command,
  ...render,
  ...check,
} as const;

type Catalogue = typeof catalogue;
export type Code = keyof Catalogue;
type CodeOf<Severity> = {
  [C in Code]: Catalogue[C]["severity"] extends Severity ? C : never;
}[Code];
export type ErrorCode = CodeOf<"error">;
export type WarningCode = CodeOf<"warning">;

/** A blank is a lower-case word in braces; other braces, as in `#{ name }`, are plain text. */
type Blanks<Text> = Text extends `${string}{${infer Rest}`
  ? | (Rest extends `${infer Name}}${string}`
        ? Name extends "" | `${string}${" " | "{" | "." | ":"}${string}`
          ? never
          : Name
        : never)
    | Blanks<Rest>
  : never;

type BlanksOf<C extends Code> = Blanks<Catalogue[C]["cause"]> | Blanks<Catalogue[C]["fix"]>;

/** The values for a message's blanks, as an argument list that is empty when it has none. */
export type Values<C extends Code> = [BlanksOf<C>] extends [never]
  ? []
  : [values: Record<BlanksOf<C>, string | number>];
