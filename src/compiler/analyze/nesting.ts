// pugm builds the tree as written, where an HTML parser would move some elements.
import type { Span } from "../../diagnostics/span.js";
import { words } from "../js/words.js";
import type { Ancestor, Context } from "./context.js";

const CLOSES_P = words(`
  address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary
  table ul`);

/** A parser does not look for an open `p`, `a` or `button` beyond these. */
const BOUNDARIES = words("caption foreignObject marquee object table td template th");

const ANYWHERE_IN_TABLE = "script style template";
const ROWS = words(`tr ${ANYWHERE_IN_TABLE}`);
const ALLOWED_CHILDREN = new Map([
  ["table", words(`caption colgroup tbody tfoot thead tr ${ANYWHERE_IN_TABLE}`)],
  ["tbody", ROWS],
  ["thead", ROWS],
  ["tfoot", ROWS],
  ["tr", words(`td th ${ANYWHERE_IN_TABLE}`)],
  ["colgroup", words("col template")],
]);

const TABLE_PARTS = words("caption col colgroup tbody td tfoot th thead tr");
const NEVER_IN_ITSELF = words("a button form");

function misfitOf(tag: string, parent: Ancestor): string | undefined {
  const allowed = ALLOWED_CHILDREN.get(parent.tag);
  if (allowed) return allowed.has(tag) ? undefined : parent.tag;
  if (TABLE_PARTS.has(tag) && parent.tag !== "template") return parent.tag;
  if (/^h[1-6]$/.test(tag) && /^h[1-6]$/.test(parent.tag)) return parent.tag;
  if (tag === parent.tag && /^(li|dd|dt|option)$/.test(tag)) return tag;
  const sought = NEVER_IN_ITSELF.has(tag) ? tag : CLOSES_P.has(tag) ? "p" : undefined;
  if (!sought) return undefined;
  for (let at: Ancestor | undefined = parent; at && !BOUNDARIES.has(at.tag); at = at.parent) {
    if (at.tag === sought || (at.tag === "p" && CLOSES_P.has(tag))) return at.tag;
    if (sought === "p" && (at.tag === "button" || CLOSES_P.has(at.tag))) return undefined;
  }
  return undefined;
}

export function checkNesting(tag: string, span: Span, context: Context): void {
  const parent = context.ancestors && misfitOf(tag, context.ancestors);
  if (parent) context.analysis.report.warn("invalid-nesting", span, { tag, parent });
}
