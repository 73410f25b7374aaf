// Text in every form, with its `#{}`, `!{}` and `#[]`.
import { failNesting, MAX_NESTING } from "../../limits.js";
import { append, type OpenSnippet } from "../../snippets.js";
import type { Lexer } from "./lexer.js";

const MARKER = /\\?(?:[#!]\{|#\[)|\]/g;
const MUSTACHE = /\{\{ *([\w$.]+) *\}\}/;

/** Lexes the tag of a `#[` whose bracket is at `bracket`, and returns the offset after its `]`. */
function inlineTag(lexer: Lexer, bracket: number, lineEnd: number): number {
  const { input, end, interpolated, script } = lexer;
  if (lexer.inlineTags.push(bracket) > MAX_NESTING) failNesting(lexer.at(bracket));
  lexer.previous = "start-pug-interpolation";
  lexer.emit(lexer.previous, undefined, bracket - 1, bracket + 1);
  lexer.end = lineEnd;
  lexer.interpolated = true;
  lexer.seek(bracket + 1);
  while (!lexer.ended) lexer.advance();
  const after = lexer.offset;
  lexer.emit("end-pug-interpolation", undefined, after - 1, after);
  lexer.inlineTags.pop();
  Object.assign(lexer, { input, end, interpolated, script });
  lexer.ended = false;
  lexer.interpolationAllowed = true;
  return after;
}

/**
 * Lexes the text from `from` to `to` or, inside `#[`, to the `]`, and returns where it stopped.
 * Empty texts are kept where Pug keeps them, since its parser joins lines by them. `pending` is
 * text that this goes on from.
 */
export function addText(
  lexer: Lexer,
  type: "text" | "text-html",
  from: number,
  to: number,
  pending?: OpenSnippet,
): number {
  const base = from;
  const line = lexer.text.slice(from, to);
  const take = (end: number, evenEmpty: boolean): void => {
    if (pending) append(pending, lexer.snippet(from, end));
    else if (end > from || evenEmpty)
      lexer.emit(type, (pending = lexer.snippet(from, end)), from, end);
  };
  for (let search = from; ;) {
    MARKER.lastIndex = search - base;
    const found = MARKER.exec(line);
    if (!found) break;
    const marker = found[0];
    const at = base + found.index;
    search = at + marker.length;
    if (marker === "]" ? !lexer.interpolated : !lexer.interpolationAllowed) continue;
    take(at, marker === "#[" || marker[0] === "\\");
    if (marker[0] === "\\") {
      from = at + 1;
      continue;
    }
    if (marker === "]") {
      lexer.ended = true;
      return search;
    }
    pending = undefined;
    if (marker === "#[") {
      from = search = inlineTag(lexer, at + 1, to);
      continue;
    }
    const close = lexer.closing(at + 1, to);
    const value = lexer.expression(at + 2, close);
    from = search = lexer.past(close);
    const span = lexer.at(at, from);
    const escape = marker === "#{";
    lexer.emit("interpolated-code", { type: "Output", span, value, escape }, at, from);
    if (from === to) return to;
  }
  take(to, true);
  return to;
}

function restOfLine(lexer: Lexer, type: "text" | "text-html", from: number): true {
  const to = addText(lexer, type, from, lexer.lineEnd());
  const mustache = MUSTACHE.exec(lexer.text.slice(from, to));
  if (mustache && lexer.interpolationAllowed && lexer.isFirst("mustache")) {
    const at = from + mustache.index;
    lexer.report.warn("mustache-in-text", lexer.at(at, at + mustache[0].length), {
      sample: `#{${mustache[1]}}`,
    });
  }
  lexer.seek(to);
  return true;
}

export function text(lexer: Lexer): true {
  const { input } = lexer;
  const width = input.startsWith("| ") ? 2 : 1;
  // A space that ends the line is the text, and not the separator.
  const endsInSpace = input[width - 1] === " " && (input[width] ?? "\n") === "\n";
  return restOfLine(lexer, "text", lexer.offset + width - (endsInSpace ? 1 : 0));
}

export const html = (lexer: Lexer): true => restOfLine(lexer, "text-html", lexer.offset);

/** Consumes the lines that are indented under this one, and gives each without that indent. */
export function indentedLines(lexer: Lexer): [from: number, to: number][] | undefined {
  lexer.hanging = { from: lexer.offset };
  while (lexer.blank());
  const outer = lexer.indentStack[0];
  let indent = lexer.scanIndentation()?.[1].length ?? 0;
  if (indent <= outer) return undefined;
  const { text } = lexer;
  const unit = text[lexer.offset + 1];
  const lines: [number, number][] = [];
  let end = lexer.offset;
  while (end < lexer.end) {
    const from = end + 1;
    const lineBreak = text.indexOf("\n", from);
    const to = lineBreak < 0 ? lexer.end : lineBreak;
    let width = 0;
    while (width < indent && text[from + width] === unit) width++;
    if (width < indent && text.slice(from, to).trim()) {
      if (width <= outer) break;
      indent = width;
    }
    lines.push([from, (end = to)]);
  }
  lexer.seek(end);
  for (const line of lines) line[0] = Math.min(line[0] + indent, line[1]);
  // Pug drops the empty lines at the end of a file.
  if (end === lexer.end) lines.length = lines.findLastIndex(([from, to]) => from < to) + 1;
  return (lexer.hanging.lines = lines);
}

/** Makes one token of the indented lines, in which nothing is interpolated. */
export function rawBlock(lexer: Lexer, type: "setup" | "blockcode"): true {
  let block: OpenSnippet | undefined;
  let end = lexer.offset;
  for (const [from, to] of indentedLines(lexer) ?? []) {
    if (block) {
      block.text += "\n";
      append(block, lexer.snippet(from, to));
    } else block = lexer.snippet(from, to);
    end = to;
  }
  lexer.emit(type, block ?? lexer.snippet(end, end), lexer.start, end);
  return true;
}

export function setup(lexer: Lexer): true {
  lexer.script = undefined;
  return rawBlock(lexer, "setup");
}

export function textBlock(lexer: Lexer): true | undefined {
  const lines = indentedLines(lexer);
  if (!lines) return undefined;
  lexer.emit("start-pipeless-text", undefined);
  let previousEnd: number | undefined;
  for (const [from, to] of lines) {
    let pending: OpenSnippet | undefined;
    if (previousEnd !== undefined) {
      const last = lexer.tokens.at(-1);
      pending = last?.type === "text" ? last.val : lexer.snippet(previousEnd, previousEnd);
      if (last?.val !== pending) lexer.emit("text", pending, previousEnd, previousEnd);
      pending.text += "\n";
    }
    previousEnd = addText(lexer, "text", from, to, pending);
  }
  lexer.emit("end-pipeless-text", undefined);
  return true;
}

export function dot(lexer: Lexer): boolean {
  if (!/^\.(?::|[ \t]*(?:\n|$))/.test(lexer.input)) return false;
  lexer.scanEndOfLine(/^\./, "dot");
  if (lexer.script === "setup") return setup(lexer);
  // Sass has a `#{}` of its own.
  if (lexer.style === "scoped") lexer.interpolationAllowed = false;
  lexer.emit("dot", undefined);
  textBlock(lexer);
  return true;
}

export function comment(lexer: Lexer): boolean {
  if (lexer.input[1] !== "/") return false;
  const silent = lexer.input[2] === "-";
  const end = lexer.lineEnd();
  lexer.seek(end);
  if (silent) indentedLines(lexer);
  else {
    lexer.emit("comment", lexer.snippet(lexer.start + 2, end), lexer.start, end);
    textBlock(lexer);
  }
  return true;
}

/** An indented line that starts as CSS does, and not as Pug that may give a style its text. */
const CSS_BELOW =
  /^\s*\n[ \t]+(?!(?:include|block|yield|if|unless|case|each|for|while)\b|#[{[]|\.\s)(?:[\w.#*@$[]|\/\*|:(?::|(?:root|host|global|deep|is|where)\b))/;

/** Reports CSS under a `style(scoped)` that lacks its dot, and reads on as if it had one. */
export function styleWithoutDot(lexer: Lexer): boolean {
  const endsInAttributes = lexer.style === "scoped" && lexer.text[lexer.offset - 1] === ")";
  if (!endsInAttributes || !CSS_BELOW.test(lexer.input)) return false;
  lexer.syntaxError("style-without-dot", lexer.at(lexer.start));
  lexer.style = undefined;
  lexer.interpolationAllowed = false;
  lexer.emit("dot", undefined);
  textBlock(lexer);
  return true;
}
