// Puts the lines together, with their indentation and the blank lines between them.
import type { Line } from "../../compiler/parse/outline.js";
import { formatBody, holdsText, writtenBody } from "./bodies.js";
import type { Context } from "./context.js";
import { fit } from "./pieces.js";
import { lexesTheSame } from "./signature.js";
import { piecesOf } from "./tokens.js";

const IGNORE = /^\/\/-\s*prettier-ignore\s*$/;

/** The white space before `offset` on its line. */
const indentAt = (text: string, offset: number): string =>
  offset === 0 ? "" : text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);

/** Moves what was indented by `before` to `after`. Tabs and spaces cannot be mixed. */
function shift(indent: string, before: string, after: string, unit: string): string | undefined {
  const extra = indent.slice(before.length);
  const isUsable = indent.startsWith(before) && [...extra].every((space) => space === unit[0]);
  return isUsable ? after + extra : undefined;
}

/** `//- prettier-ignore` covers the next line, all that is under it, and its `else` branches. */
export function ignoredLines(lines: readonly Line[], text: string): Map<Line, Line> {
  const roots = new Map<Line, Line>();
  let root: Line | undefined;
  for (const [index, line] of lines.entries()) {
    const previous = lines[index - 1];
    const isElse = line.depth === root?.depth && line.tokens[0]?.type.startsWith("else");
    if (root && line.depth <= root.depth && !isElse) root = undefined;
    if (previous?.depth === line.depth && IGNORE.test(text.slice(previous.from, previous.to))) {
      root ??= line;
    }
    if (root) roots.set(line, root);
  }
  return roots;
}

/** The line as it is written, with any further lines in its brackets moved along with it. */
function keepHead({ from, to }: Line, indent: string, { text, jade }: Context): string {
  const written = text.slice(from, to);
  const moved = written.replaceAll(`\n${indentAt(text, from)}`, `\n${indent}`);
  return lexesTheSame(written, moved, jade) ? moved : written;
}

async function formatHead(line: Line, indent: string, context: Context): Promise<string> {
  const { text, style, jade } = context;
  const head = await fit(
    await piecesOf(line.tokens, [line.from, line.to], false, context),
    indent,
    style,
  );
  return lexesTheSame(text.slice(line.from, line.to), head, jade)
    ? head
    : keepHead(line, indent, context);
}

/** `faulty` are the lines that must stay as they are written, but for their indentation. */
export async function printLines(
  lines: readonly Line[],
  faulty: ReadonlySet<Line>,
  context: Context,
): Promise<string> {
  const { text, unit, ignored } = context;
  const output: string[] = [];
  /** The indent of the last line at each depth. */
  const indents: string[] = [];
  let previous: Line | undefined;
  for (const line of lines) {
    const root = ignored.get(line);
    const isKept = root !== undefined || faulty.has(line);
    const written = indentAt(text, line.from);
    const isFirstChild = !previous || line.depth > previous.depth;
    let indent = line.depth === 0 ? "" : `${indents[line.depth - 1]}${unit}`;
    if (root && line.depth > root.depth) {
      indent = shift(written, indentAt(text, root.from), indents[root.depth] ?? "", unit) ?? indent;
    }
    indents[line.depth] = indent;

    // The blank lines after a block of text are part of that text, and are printed with it.
    if (previous && !holdsText(previous) && (!isFirstChild || (root && root !== line))) {
      const gap = /\s*$/.exec(text.slice(previous.to, line.from))?.[0] ?? "";
      const blanks = gap.split("\n").length - 2;
      for (let left = root && root !== line ? blanks : Math.min(blanks, 1); left > 0; left--)
        output.push("");
    }
    output.push(
      indent + (isKept ? keepHead(line, indent, context) : await formatHead(line, indent, context)),
    );

    const [first] = line.body;
    if (first) {
      const isComment = line.tokens.length === 0 || line.tokens[0]?.type === "comment";
      // The lines of a comment are often lined up with its first word.
      const kept = (isComment || root) && shift(indentAt(text, first[0]), written, indent, unit);
      const inner = kept || indent + unit;
      const body = isKept ? writtenBody(line, text) : await formatBody(line, inner, context);
      if (!holdsText(line)) body.length = body.findLastIndex((one) => one.trim()) + 1;
      const blanks = isComment ? text.slice(line.to, first[0]).split("\n").length - 2 : 0;
      for (let left = blanks; left > 0; left--) output.push("");
      for (const one of body) output.push(one && inner + one);
    }
    previous = line;
  }
  return output.map((line) => `${line}\n`).join("");
}
