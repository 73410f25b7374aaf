// Prints the text for checking, and notes where each node with a span begins and ends in it.
import type * as t from "@babel/types";
import { lineStarts, type Span } from "../../../diagnostics/span.js";
import { spanOf } from "../../js/notes.js";
import { BabelPrinter, FORMAT } from "../client/print.js";
import type { CheckText, Mapping, Region, Treatment } from "./mappings.js";

type Position = readonly [line: number, column: number];

interface Printed {
  readonly node: t.Node;
  readonly from: Position;
  readonly to: Position;
  readonly isRepeated: boolean;
}

class Printer extends BabelPrinter {
  readonly printed: Printed[] = [];
  private isRepeated = false;

  constructor(private readonly treatments: ReadonlyMap<t.Node, Treatment>) {
    super(FORMAT, null);
  }

  private get position(): Position {
    return [this._buf.getCurrentLine(), this._buf.getCurrentColumn()];
  }

  /** Babel calls this around a node's own text, inside its parentheses and comments. */
  override exactSource(_: unknown, printNode: () => void): void {
    const { _currentNode: node, position: from, isRepeated } = this;
    this.isRepeated ||= this.treatments.get(node) === "repeat";
    printNode();
    this.printed.push({ node, from, to: this.position, isRepeated: this.isRepeated });
    this.isRepeated = isRepeated;
  }

  override print(node: t.Node | null | undefined, a?: boolean, b?: boolean, c?: number): void {
    // `// @ts-expect-error` covers one line, so an object that was written on one stays on one.
    const span = node && typeof node.start === "number" && spanOf(node);
    const isObject = node && /^(Object(Expression|Pattern)|TSTypeLiteral)$/.test(node.type);
    const isOneLine = isObject && span && !textOf(span).includes("\n");
    if (isOneLine) Reflect.set(node, "_compact", true);
    super.print(node, a, b, c);
    // A type may be shared with the view tree, which must stay as it is.
    if (isOneLine) Reflect.deleteProperty(node, "_compact");
  }
}

const textOf = ({ file, start, end }: Span): string => file.text.slice(start, end);

function mappingsOf(node: t.Node, span: Span, start: number, printed: string): Mapping[] {
  const end = start + printed.length;
  const source = textOf(span);
  // The span of a parameter goes on over its type, which is printed as a node of its own.
  if (node.type === "Identifier" && /^[^\s?!:]*/.exec(source)?.[0] === printed) {
    return [{ start, end, span: { ...span, end: span.start + printed.length }, isExact: true }];
  }
  const whole = { start, end, span, isExact: source === printed };
  // A name that is printed as a string, such as the attr `aria-label`.
  const isQuoted = node.type === "StringLiteral" && printed.slice(1, -1) === source;
  return isQuoted ? [{ start: start + 1, end: end - 1, span, isExact: true }, whole] : [whole];
}

/** The last mappings are those inside the property that begins at `start`. */
function markShorthand(mappings: Mapping[], start: number): void {
  for (let index = mappings.length - 1; ; index--) {
    const mapping = mappings[index];
    if (!mapping || mapping.start < start) return;
    mappings[index] = { ...mapping, shorthand: mapping.start === start ? "key" : "value" };
  }
}

export function print(
  body: t.Statement[],
  treatments: ReadonlyMap<t.Node, Treatment>,
): Pick<CheckText, "text" | "mappings" | "regions"> {
  const printer = new Printer(treatments);
  const { code } = printer.generate({
    type: "Program",
    body,
    directives: [],
    sourceType: "module",
  });
  const text = `${code}\n`;
  const starts = lineStarts({ path: undefined, text });
  const offsetOf = ([line, column]: Position): number => (starts[line - 1] ?? text.length) + column;

  const mappings: Mapping[] = [];
  const regions: Region[] = [];
  for (const { node, from, to, isRepeated } of printer.printed) {
    const [span, treatment] = [isRepeated ? undefined : spanOf(node), treatments.get(node)];
    if (!span && !treatment) continue;
    // Babel writes the indent, or the space after a keyword, along with the node's first token.
    const padded = text.slice(offsetOf(from), offsetOf(to));
    const start = offsetOf(from) + padded.length - padded.trimStart().length;
    const printed = padded.trim();
    if (treatment) regions.push({ start, end: start + printed.length, treatment });
    if (!span) continue;
    const isSpeltOut =
      node.type === "ObjectProperty" && node.shorthand && printed.startsWith(`${textOf(span)}:`);
    if (isSpeltOut) markShorthand(mappings, start);
    mappings.push(...mappingsOf(node, span, start, printed));
  }
  return { text, mappings, regions };
}
