import printerModule from "@babel/generator/lib/printer.js";
import type * as t from "@babel/types";
import type { Span } from "../../../diagnostics/span.js";
import * as b from "../../js/build.js";
import { isSpaced, spanOf } from "../../js/notes.js";
import type { Settings, SourceMap } from "../../options.js";
import * as layout from "./layout.js";
import { Mappings } from "./source-map.js";

// Node and bundlers disagree on what the default export of a CommonJS module is.
export const BabelPrinter = "default" in printerModule ? printerModule.default : printerModule;

export const FORMAT = {
  comments: true,
  shouldPrintComment: () => true,
  indent: { adjustMultilineComment: true, style: "  " },
  jsescOption: { quotes: "double", wrap: true },
  importAttributesKeyword: "with",
};

const UNERASABLE = new Set([
  "TSEnumDeclaration",
  "TSModuleDeclaration",
  "TSImportEqualsDeclaration",
  "Decorator",
  "ClassAccessorProperty",
]);
const MODIFIERS = [
  "accessibility",
  "readonly",
  "declare",
  "abstract",
  "override",
  "definite",
  "optional",
];

function isTyped(node: t.Node): boolean {
  const { type } = node;
  if (type === "VariableDeclarator") return node.definite === true;
  if (type === "VariableDeclaration") return node.declare === true;
  if (type.startsWith("Class")) return MODIFIERS.some((name) => (node as never)[name]);
  return type.startsWith("TS");
}

/** Characters that cannot be seen, or that some tools take for the end of a line, are escaped. */
const quote = (text: string): string =>
  /^[ !#-[\]-~]*$/.test(text)
    ? `"${text}"`
    : JSON.stringify(text).replace(
        /[\u007f-\u00a0\u00ad\u2000-\u200f\u2028-\u202f\u2060-\u206f\ufeff]/g,
        (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
      );

class Printer extends BabelPrinter {
  hasTypes = false;
  readonly unerasable: t.Node[] = [];
  private readonly breaks = new Map<t.Node, number>();
  private onOneLine = false;
  private span: Span | undefined;

  constructor(private readonly mappings: Mappings | undefined) {
    super(FORMAT, null);
  }

  private get column(): number {
    return this._buf.getCurrentColumn() + this._shouldIndent();
  }

  private readonly addBreaks = (child: t.Node, breaks: number): void =>
    void this.breaks.set(child, (this.breaks.get(child) ?? 0) | breaks);

  override print(node: t.Node | null | undefined, x?: boolean, y?: boolean, z?: number): void {
    if (!node) return;
    const span = this.mappings && spanOf(node);
    const { onOneLine, span: outerSpan } = this;
    const breaks = onOneLine ? 0 : (this.breaks.get(node) ?? 0);
    if (!onOneLine && isSpaced(node) && this._buf.getCurrentLine() > 1) this._newline();
    if (breaks & layout.INDENT_BEFORE) this.indent();
    if (breaks & layout.BREAK_BEFORE) this.newline();

    if (this.prepare(node) && !onOneLine) {
      this.onOneLine = layout.fits(node, this.column);
      if (this.onOneLine) (node as { _compact?: boolean })._compact = true;
      else layout.planBreaks(node, this.addBreaks, (breaks & layout.CONTINUES_CHAIN) !== 0);
    }

    if (this.mappings && (span || breaks || this._shouldIndent())) this.mark(span ?? outerSpan);
    super.print(node, x, y, z);
    if (this.mappings && span) this.mark(outerSpan);
    this.onOneLine = onOneLine;

    if (breaks & layout.INDENT_AFTER) this.indent();
    if (breaks & layout.DEDENT_AFTER) this.dedent();
    if (breaks & layout.BREAK_AFTER) this.newline();
  }

  /** Notes and mends what Babel would get wrong, and tells whether the node may take several lines. */
  private prepare(node: t.Node): boolean {
    // The commonest types come first, since this runs for every node.
    switch (node.type) {
      case "Identifier":
        this.hasTypes ||= node.optional === true;
        return false;
      case "StringLiteral":
      case "NumericLiteral":
        respell(node);
        return false;
      case "MemberExpression":
      case "ObjectProperty":
        return false;
      case "CallExpression":
      case "ArrayExpression":
      case "ObjectExpression":
      case "ConditionalExpression":
      case "ObjectPattern":
        return true;
      case "IfStatement":
        if (node.alternate) addBraces(node);
        return false;
      case "UpdateExpression":
        // Babel would print `(a as number)++` without its parentheses.
        if (/^TS(As|Satisfies|Type)/.test(node.argument.type)) {
          node.argument = { type: "ParenthesizedExpression", expression: node.argument };
        }
        return false;
      default:
        this.hasTypes ||= isTyped(node);
        if (UNERASABLE.has(node.type) || ("phase" in node && node.phase))
          this.unerasable.push(node);
        return node.type === "TSTypeLiteral";
    }
  }

  private mark(span: Span | undefined): void {
    this.span = span;
    this.mappings!.mark(this._buf.getCurrentLine(), this.column, span);
  }
}

/** After a branch with no braces, Babel would print `;else` on the same line. */
function addBraces(node: t.IfStatement): void {
  const braced = (branch: t.Statement): t.Statement =>
    branch.type === "BlockStatement" ? branch : b.block([branch]);
  node.consequent = braced(node.consequent);
  if (node.alternate?.type === "IfStatement") addBraces(node.alternate);
  else node.alternate &&= braced(node.alternate);
}

/** Keeps the user's spelling of a literal, unless it has an octal form, which modules refuse. */
function respell(node: t.StringLiteral | t.NumericLiteral): void {
  const { value, extra } = node;
  const raw = extra?.rawValue === value ? (extra.raw as string) : undefined;
  if (raw !== undefined && !/^0\d|\\\d|[\n\u2028\u2029]/.test(raw)) return;
  node.extra = { rawValue: value, raw: typeof value === "string" ? quote(value) : String(value) };
}

export interface Output {
  code: string;
  map: SourceMap | null;
}

export interface Printed extends Output {
  /** Some of it has syntax that only TypeScript knows. */
  hasTypes: boolean;
  /** What runs, but is not plain JavaScript: enums, namespaces, decorators and the like. */
  unerasable: readonly t.Node[];
}

export function print(
  body: t.Statement[],
  { sourceMap, filename }: Partial<Pick<Settings, "sourceMap" | "filename">>,
): Printed {
  const mappings = sourceMap ? new Mappings(filename) : undefined;
  const printer = new Printer(mappings);
  const { code } = printer.generate({
    type: "Program",
    body,
    directives: [],
    sourceType: "module",
  });
  const { hasTypes, unerasable } = printer;
  return { code: `${code}\n`, map: mappings?.toMap() ?? null, hasTypes, unerasable };
}
