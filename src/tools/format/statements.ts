// `-` lines and blocks. One may be half a statement, so each is formatted inside whatever completes
// it, and then all those of one block are compared together with their source.
import type { Line } from "../../compiler/parse/outline.js";
import type { Code, FileNode } from "../../compiler/parse/tree.js";
import { lastPassing } from "../../diagnostics/span.js";
import { widthOf, type Style } from "./context.js";
import { joinLines, ONE_LINE, type Embedded } from "./embedded.js";
import { meaningOf } from "./meaning.js";

type Nodes = readonly FileNode[];

/** What may come before half a statement. `$before` marks where it ends. */
const OPENINGS = ["if (0) { $before;", "try { $before;", "do { $before;", "f(() => { $before;"];
/** What may come after a line's `{`. */
const CLOSINGS = [
  "$after; }",
  "$after; });",
  "$after; } finally {}",
  "$after; } while (0);",
  "case $after: }",
];

const CONTINUES = /^(?:else|catch|finally)\b/;

/** The first whole program that holds the code, which is the code itself if it is whole. */
function complete(code: string): string | undefined {
  const openings = CONTINUES.test(code)
    ? OPENINGS.map((opening) => `${opening} }`)
    : code.startsWith("}")
      ? OPENINGS
      : [""];
  const closings = code.endsWith("{")
    ? CLOSINGS
    : ["", ...CLOSINGS.map((closing) => `{ ${closing}`)];
  const candidates = /^(?:case|default)\b/.test(code)
    ? [`switch (0) { case 0: $before; ${code} case $after: }`]
    : openings.flatMap((opening) =>
        closings.map((closing) => `${opening} ${code} ${closing}`.trim()),
      );
  return candidates.find((candidate) => meaningOf(candidate, "code") !== undefined);
}

/** One line of code, or nothing if it must stay as it is. */
async function formatLine(
  code: string,
  embedded: Embedded,
  style: Style,
): Promise<string | undefined> {
  // Only the line with the `{` knows whether this ends a statement that takes a semicolon.
  if (code === "};") return style.semi === false ? "}" : code;
  const source = complete(code);
  if (source === undefined) return undefined;
  if (source === code) {
    const printed = await embedded.print(code, "babel-ts", ONE_LINE);
    // The compiler parts the lines itself, so no line needs a semicolon at its start.
    if (!printed?.includes("\n")) return code[0] === ";" ? printed : printed?.replace(/^;/, "");
  }
  // A comment at the end of the line would move, or swallow what is joined to it.
  if (/\/[/*]/.test(code.replace(/(["'`]).*?\1/g, ""))) return undefined;
  const printed = await embedded.print(source, "babel-ts", { ...ONE_LINE, semi: true });
  if (printed === undefined) return undefined;
  return joinLines(printed, style.semi)
    .replace(CONTINUES.test(code) ? /^.*?\$before;? \} / : /^.*?\$before;? /, "")
    .replace(
      code.endsWith("{") ? / (?:case )?\$after\b.*$/ : /(?: \{)? (?:case )?\$after\b.*$/,
      "",
    );
}

/** The lists of lines under a node. */
function blocksOf(node: FileNode): Nodes[] {
  const parts = node.type === "If" ? node.branches : node.type === "Case" ? node.clauses : [node];
  const blocks = parts.map((part) => ("children" in part && part.children) || []);
  return "otherwise" in node && node.otherwise ? [...blocks, node.otherwise] : blocks;
}

/** The program that a block's code makes, as in analyze/code.ts. A call stands for the markup. */
function programOf(nodes: Nodes, textOf: (node: Code<Nodes>) => string, separator: string): string {
  const lines = nodes.map((node) => {
    if (node.type === "If") return "\n;if ($markup) {}";
    if (node.type !== "Code") return node.type === "Comment" ? "" : "\n;$markup();";
    const text = textOf(node);
    const block = node.children ? `\n{${programOf(node.children, textOf, separator)}\n}` : "";
    return (CONTINUES.test(text) ? "\n" : separator) + text + block;
  });
  return lines.join("");
}

const meaningOfBlock = (nodes: Nodes, textOf: (node: Code<Nodes>) => string): string | undefined =>
  meaningOf(programOf(nodes, textOf, "\n;"), "code") ??
  meaningOf(programOf(nodes, textOf, "\n"), "code");

export interface Statements {
  /** The formatted code, by the offset of its source. */
  readonly formatted: Map<number, string>;
  /** Whether some block is no program by itself. */
  hasFault: boolean;
}

/** `ignored` are the lines that stay as they are. */
export async function formatStatements(
  file: Nodes,
  lines: readonly Line[],
  ignored: ReadonlyMap<Line, unknown>,
  embedded: Embedded,
  style: Style,
): Promise<Statements> {
  const result: Statements = { formatted: new Map(), hasFault: false };

  async function formatCode({ code, span }: Code<Nodes>): Promise<string> {
    const line = lines[lastPassing(lines, ({ from }) => from <= span.start)];
    if (!line || ignored.has(line)) return code.text;
    if (line.tokens.at(-1)?.type !== "blockcode")
      return (await formatLine(code.text, embedded, style)) || code.text;
    const printWidth = Math.max(style.printWidth - widthOf("\t".repeat(line.depth + 1), style), 1);
    return (await embedded.print(code.text, "babel-ts", { printWidth })) || code.text;
  }

  const blocks = [file];
  for (const block of blocks) {
    // The lines under a `-` line are part of the same program.
    const members = [...block];
    const texts = new Map<FileNode, string>();
    for (const node of members) {
      if (node.type !== "Code") blocks.push(...blocksOf(node));
      else {
        texts.set(node, await formatCode(node));
        for (const child of node.children ?? []) members.push(child);
      }
    }
    if (texts.size === 0) continue;
    const meaning = meaningOfBlock(block, (node) => node.code.text);
    if (meaning === undefined) result.hasFault = true;
    else if (meaning === meaningOfBlock(block, (node) => texts.get(node) ?? "")) {
      for (const [node, text] of texts) {
        if (node.type === "Code") result.formatted.set(node.code.span.start, text);
      }
    }
  }
  return result;
}
