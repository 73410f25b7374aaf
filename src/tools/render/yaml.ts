import { Composer, CST, isAlias, isMap, isScalar, Lexer, Parser } from "yaml";
import type { Alias, Document, ParsedNode } from "yaml";
import { fail } from "../../diagnostics/diagnostic.js";
import type { Span, SourceFile } from "../../diagnostics/span.js";
import { MAX_NESTING } from "../../compiler/parse/limits.js";
import { isRecord } from "../../runtime/validate/values.js";

/** The parser keeps some 300 bytes a token, and this many fit in a heap of 512 MB. */
const MAX_TOKENS = 1_000_000;

/** The values and characters that a file stands for, once its aliases are written out. */
const MAX_SIZE = 20_000_000;

/** The characters that look like a space, but that YAML takes for letters. */
const ODD_SPACE = /[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]/;
/** One of them where a line's structure needs a space: as indentation, or after `-` or `key:`. */
const MISPLACED_SPACE = new RegExp(
  `^[ \\t]*(?:- +)*(?:-|[\\p{L}\\d_.-]+:)?(?=${ODD_SPACE.source})`,
  "mu",
);

/** Refuses an unquoted scalar that has swallowed the structure, as text pasted from a web page does. */
function checkSpaces(file: SourceFile, scalar: string, start: number): void {
  if (!ODD_SPACE.test(scalar)) return;
  // What stands before the scalar on its line matters only if it is indentation and dashes.
  let from = start;
  while (from > 0 && " \t-".includes(file.text.charAt(from - 1))) from--;
  const before = from === 0 || file.text[from - 1] === "\n" ? file.text.slice(from, start) : "= ";
  const found = MISPLACED_SPACE.exec(before + scalar);
  if (!found) return;
  fail("yaml-odd-space", { file, start: start - before.length + found.index + found[0].length });
}

/** The parser's tokens, cut short before they can exhaust the stack or the heap. */
function* tokensOf(file: SourceFile): Generator<CST.Token> {
  const parser = new Parser();
  let count = 0;
  let previous = "";
  let isBlockScalar = false;
  for (const lexeme of new Lexer().lex(file.text)) {
    const span = { file, start: parser.offset };
    if (++count > MAX_TOKENS) fail("yaml-too-long", span, { limit: MAX_TOKENS });
    // The lexer announces each unquoted scalar. After `|` or `>` it is a block of free text.
    if (previous === CST.SCALAR) {
      if (!isBlockScalar) checkSpaces(file, lexeme, parser.offset);
      isBlockScalar = false;
    } else if (CST.tokenType(lexeme) === "block-scalar-header") isBlockScalar = true;
    previous = lexeme;
    yield* parser.next(lexeme);
    // The stack also holds the document, and the scalar being read.
    if (parser.stack.length > MAX_NESTING + 2) fail("data-too-deep", span, { limit: MAX_NESTING });
  }
  yield* parser.end();
}

/** Stands in for the library's `toJS`, which has no places and is quadratic in keys and aliases. */
class Converter {
  private readonly anchors = new Map<string, { value: unknown; size: number }>();
  private size = 0;

  constructor(private readonly file: SourceFile) {}

  private placeOf(node: ParsedNode): Span {
    return { file: this.file, start: node.range[0], end: node.range[1] };
  }

  private refuse(node: ParsedNode, reason: string): never {
    fail("invalid-yaml", this.placeOf(node), { reason });
  }

  value(node: ParsedNode | null, depth: number): unknown {
    if (!node) return null;
    if (isAlias(node)) {
      const anchor = this.anchors.get(node.source);
      if (!anchor)
        this.refuse(node, `No complete value before this has the anchor &${node.source}`);
      this.size += anchor.size;
      if (this.size > MAX_SIZE) {
        fail("yaml-aliases-expand", this.placeOf(node), { limit: MAX_SIZE });
      }
      return anchor.value;
    }
    const before = this.size++;
    const value = this.content(node, depth);
    if (node.anchor) this.anchors.set(node.anchor, { value, size: this.size - before });
    return value;
  }

  private content(node: Exclude<ParsedNode, Alias>, depth: number): unknown {
    if (isScalar(node)) {
      this.size += node.source.length;
      return node.value;
    }
    if (depth > MAX_NESTING) fail("data-too-deep", this.placeOf(node), { limit: MAX_NESTING });
    if (!isMap(node)) return node.items.map((item) => this.value(item, depth + 1));
    const fields = new Map<string, unknown>();
    const inherited: [string, unknown][][] = [];
    for (const { key, value: valueNode } of node.items) {
      const name = this.value(key, depth + 1);
      const value = this.value(valueNode, depth + 1);
      if (name === "<<" && isScalar(key) && key.type === "PLAIN") {
        const sources = [value].flat();
        if (!sources.every(isRecord)) this.refuse(key, "Only maps can be merged with <<");
        inherited.unshift(...sources.map((source) => Object.entries(source)).reverse());
      } else if (typeof name === "object" && name) this.refuse(key, "A key must be plain text");
      else if (fields.has(String(name))) this.refuse(key, `The key "${name}" is given twice`);
      else fields.set(String(name), value);
    }
    // Unlike an assignment, this makes `__proto__` an ordinary key.
    return Object.fromEntries([...inherited.flat(), ...fields]);
  }
}

function firstTwoDocuments(file: SourceFile): (Document.Parsed | undefined)[] {
  const composer = new Composer({ uniqueKeys: false, resolveKnownTags: false, schema: "core" });
  // The library makes an Error of every fault, and a million stack traces would fill the heap.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const [first, second] = composer.compose(tokensOf(file), true, file.text.length);
    return [first, second];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export function parseYaml(file: SourceFile): unknown {
  const [document, second] = firstTwoDocuments(file);
  const [error] = document!.errors;
  if (error) fail("invalid-yaml", { file, start: error.pos[0] }, { reason: error.message });
  // The library only warns of a tag that it does not know, and drops it.
  const unknown = document!.warnings.find(
    ({ code }) => code === "TAG_RESOLVE_FAILED" || code === "BAD_COLLECTION_TYPE",
  );
  if (unknown) {
    const [start, end] = unknown.pos;
    fail("yaml-tag", { file, start }, { tag: file.text.slice(start, end) });
  }
  if (second) {
    const reason = "A second document starts here, but the data is one document";
    fail("invalid-yaml", { file, start: second.range[0] }, { reason });
  }
  return new Converter(file).value(document!.contents, 1) ?? {};
}
