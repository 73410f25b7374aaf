// One block of plain CSS: parsed, checked and scoped, with each fault at its place in the template.
import type { AtRule, Node, Root, Rule } from "postcss";
import { fail } from "../../../diagnostics/diagnostic.js";
import type { Report } from "../../../diagnostics/report.js";
import { spanAt, spanIn, type Snippet, type Span } from "../../../diagnostics/span.js";
import type { StyleBlock } from "../../analyze/tree.js";
import type { ScopedElement } from "../../lower/tree.js";
import { postcss } from "./postcss.js";
import { scopeRoot, type SheetScope } from "./scope.js";
import type { Compound } from "./selector.js";
import { mayMatch } from "./unmatched.js";

/** Where a node of the block starts in the template. */
export const spanOfNode = (node: Node, code: Snippet): Span =>
  spanIn(code, node.source?.start?.offset ?? 0);

/** A string, a comment, or else the start of Pug's interpolation. */
const INTERPOLATION = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\*.*?\*\/|([#!]\{)/gs;

function warnOfUnmatched(
  compound: Compound,
  rule: Rule | AtRule,
  code: Snippet,
  report: Report,
): void {
  const start = rule.source?.start?.offset ?? 0;
  const index = rule.type === "rule" ? (compound[0]?.sourceIndex ?? 0) : 0;
  const names = compound.filter(({ type }) => type === "tag" || type === "class" || type === "id");
  const selector = names.map((node) => String(node).trim()).join("") || "*";
  report.warn("unmatched-selector", spanIn(code, start + index), { selector });
}

export function scopeBlock(
  { code, isShared }: StyleBlock,
  sheet: SheetScope,
  elements: readonly ScopedElement[],
  report: Report,
): Root {
  for (const found of code.text.matchAll(INTERPOLATION)) {
    if (found[1]) fail("code-in-scoped-style", spanIn(code, found.index, found.index + 2));
  }
  const { parse, CssSyntaxError } = postcss();
  try {
    // With `map`, PostCSS would read the file that a `sourceMappingURL` comment names.
    const root = parse(code.text, { map: { prev: false } });
    scopeRoot(root, sheet, (compound, rule) => {
      if (isShared || elements.some((element) => mayMatch(compound, element))) return;
      warnOfUnmatched(compound, rule, code, report);
    });
    return root;
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const { start } = spanAt(
      { path: undefined, text: code.text },
      error.line ?? 1,
      error.column ?? 1,
    );
    return fail("invalid-css", spanIn(code, start), { reason: error.reason });
  }
}
