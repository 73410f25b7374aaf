import { util, type Options } from "prettier";
import type { Line } from "../../compiler/parse/outline.js";
import type { Embedded } from "./embedded.js";

/** Prettier's options, with the defaults of those that the layout reads filled in. */
export type Style = Options & { readonly printWidth: number; readonly tabWidth: number };

/** How the compiler reads the template. */
export interface Dialect {
  readonly jade: boolean;
  readonly directives: boolean;
}

/** What one pass over a template works with. */
export interface Context extends Dialect {
  /** The template, with `\n` line ends. */
  readonly text: string;
  readonly style: Style;
  readonly embedded: Embedded;
  /** One level of indentation. */
  readonly unit: string;
  /** For each line that a `//- prettier-ignore` covers, the line that follows that comment. */
  readonly ignored: ReadonlyMap<Line, Line>;
  /** The formatted code of each `-` line and block, by the offset of its code. */
  readonly statements: ReadonlyMap<number, string>;
}

export const widthOf = (text: string, { tabWidth }: Style): number =>
  util.getStringWidth(text.replaceAll("\t", " ".repeat(tabWidth)));

/** Indents all lines but the first, which goes on from other text. */
export const hang = (text: string, indent: string): string =>
  text.replace(/\n(?!\n)/g, `\n${indent}`);
