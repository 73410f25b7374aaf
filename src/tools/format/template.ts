// Formats one template. Each piece is compared with its source as it is formatted, and the whole
// result once more at the end, so that a template never changes its meaning.
import { parseProgram } from "../../compiler/parse/javascript.js";
import { outline, type Line } from "../../compiler/parse/outline.js";
import { normalize } from "../../compiler/parse/source.js";
import { parseTemplate, type Template } from "../../compiler/parse/template.js";
import { PugmError } from "../../diagnostics/diagnostic.js";
import { Report } from "../../diagnostics/report.js";
import { styleLanguage } from "./bodies.js";
import type { Context, Dialect, Style } from "./context.js";
import { mayPrintTags } from "./directives.js";
import { Embedded } from "./embedded.js";
import { checkSyntax, syntaxError } from "./errors.js";
import { ignoredLines, printLines } from "./lines.js";
import { signatureOf } from "./signature.js";
import { formatStatements } from "./statements.js";

/** Prettier's own languages sometimes change their result when they are given it again. */
const MAX_PASSES = 4;

/** Throws the template's syntax errors. */
function read(text: string, jade: boolean): { template: Template; lines: Line[] } {
  const report = new Report();
  const template = parseTemplate({ path: undefined, text }, jade, report);
  const lines = outline(text, jade) ?? [];
  for (const token of lines.flatMap(({ tokens }) => tokens)) {
    if (token.type === "setup") parseProgram(token.val, "setup", report);
  }
  const failure = report.failure();
  if (failure) throw failure;
  return { template, lines };
}

function lineSignature(line: Line | undefined): string | undefined {
  if (!line) return undefined;
  // A scoped style is the one body that is both text and formatted.
  const isStyle = styleLanguage(line) !== undefined;
  return signatureOf(
    isStyle ? line.tokens.filter(({ from }) => from < line.to) : line.tokens,
    line.depth,
  );
}

/** The formatted text, or nothing if it cannot be printed with the context's indentation. */
async function print(lines: readonly Line[], context: Context): Promise<string | undefined> {
  const faulty = new Set<Line>();
  for (;;) {
    const printed = await printLines(lines, faulty, context);
    if (printed === context.text) return printed;
    const reread = outline(printed, context.jade);
    if (reread?.length !== lines.length) return undefined;
    const changed = lines.filter(
      (line, index) => lineSignature(line) !== lineSignature(reread[index]),
    );
    if (changed.length === 0) return printed;
    if (changed.every((line) => faulty.has(line))) return undefined;
    for (const line of changed) faulty.add(line);
  }
}

async function formatOnce(
  text: string,
  style: Style,
  dialect: Dialect,
  embedded: Embedded,
): Promise<string> {
  const { template, lines } = read(text, dialect.jade);
  const ignored = ignoredLines(lines, text);
  const { formatted, hasFault } = await formatStatements(
    template.nodes,
    lines,
    ignored,
    embedded,
    style,
  );
  const directives = dialect.directives && !mayPrintTags(lines, text);
  const context = { ...dialect, text, style, embedded, directives, ignored, statements: formatted };

  // Text whose every line starts with a tab can only be indented with spaces, and the reverse.
  const spaces = " ".repeat(Math.max(style.tabWidth, 1));
  const [unit, otherUnit] = style.useTabs ? ["\t", spaces] : [spaces, "\t"];
  const printed =
    (await print(lines, { ...context, unit })) ??
    (await print(lines, { ...context, unit: otherUnit }));
  // The other half of a statement may be in another file, which is not read.
  if ((hasFault || embedded.hasRefused) && !template.needsLinking) await checkSyntax(text, dialect);
  return printed ?? text;
}

export async function formatTemplate(
  source: string,
  style: Style,
  dialect: Dialect,
): Promise<string> {
  const embedded = new Embedded(style);
  let text = normalize(source);
  let previous = text;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    let printed: string;
    try {
      printed = await formatOnce(text, style, dialect, embedded);
    } catch (error) {
      if (!(error instanceof PugmError)) throw error;
      // An error after the first pass is not the user's, so what that pass was given stands.
      if (pass > 0) return previous;
      throw syntaxError(error);
    }
    if (printed === text) break;
    [previous, text] = [text, printed];
  }
  return text;
}
