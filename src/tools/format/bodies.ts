// What is indented under a line and is not Pug: text, a comment, code or a scoped style.
import type { Line } from "../../compiler/parse/outline.js";
import { isScopedStyle } from "../../compiler/parse/scoped-style.js";
import { widthOf, type Context } from "./context.js";
import { meansTheSame } from "./meaning.js";
import { piecesOf } from "./tokens.js";

/** Prettier's parser for each `lang` of a style that it knows. */
const STYLE_PARSERS = new Map([
  ["css", "css"],
  ["pcss", "css"],
  ["postcss", "css"],
  ["scss", "scss"],
  ["less", "less"],
]);

/** The `lang` of the line's scoped style, if it is one. */
export function styleLanguage({ tokens, depth }: Line): string | undefined {
  // Inside a tag, it is an ordinary element.
  if (depth > 0) return undefined;
  const dot = tokens.findIndex(({ type }) => type === "dot");
  const [tag, ...parts] = tokens.slice(0, Math.max(dot, 0));
  if (tag?.type !== "tag" || parts.some(({ type }) => type === ":")) return undefined;
  const attributes = parts.flatMap(({ type, val }) => (type === "start-attributes" ? val : []));
  if (!isScopedStyle({ name: tag.val, attributes })) return undefined;
  const lang = attributes.find(({ name }) => name === "lang")?.value?.node;
  return !lang ? "css" : lang.type === "StringLiteral" ? lang.value : "";
}

/** Whether the body is text, in which the empty lines at the end count too. */
export const holdsText = (line: Line): boolean =>
  line.tokens.some(({ type }) => type === "start-pipeless-text") &&
  styleLanguage(line) === undefined;

export const writtenBody = ({ body }: Line, text: string): string[] =>
  body.map(([from, to]) => text.slice(from, to));

async function formatCode(
  line: Line,
  indent: string,
  context: Context,
): Promise<string | undefined> {
  const { embedded, style } = context;
  const last = line.tokens.at(-1);
  if (last?.type === "blockcode") return context.statements.get(last.val.span.start);
  const printWidth = Math.max(style.printWidth - widthOf(indent, style), 1);
  if (last?.type === "setup") {
    const printed = await embedded.print(last.val.text, "babel-ts", { printWidth });
    return printed && meansTheSame(last.val.text, printed, "setup") ? printed : undefined;
  }
  const parser = STYLE_PARSERS.get(styleLanguage(line) ?? "");
  return (
    parser && embedded.print(writtenBody(line, context.text).join("\n"), parser, { printWidth })
  );
}

/** The lines of the body, without their indent. */
export async function formatBody(line: Line, indent: string, context: Context): Promise<string[]> {
  const written = writtenBody(line, context.text);
  if (!holdsText(line)) return (await formatCode(line, indent, context))?.split("\n") ?? written;
  if (line.tokens.some(({ type }) => type === "comment")) return written;
  const lines: string[] = [];
  for (const range of line.body) {
    const pieces = await piecesOf(line.tokens, range, true, context);
    lines.push(pieces.map(({ flat }) => flat).join(""));
  }
  return lines;
}
