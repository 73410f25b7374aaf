// Siblings as one piece of HTML source, with a marker for each one that is not text.
import type { Anchor, Span, Snippet } from "../../../diagnostics/span.js";
import { advance, startOfHtml, tokensOf } from "../../../html/tokenizer.js";
import type { Sibling } from "../items.js";

export type Hole = Exclude<Sibling, { type: "Text" }>;

export interface Skeleton extends Snippet {
  readonly holes: readonly Hole[];
  /** The name of the tag that the source ends in, if it does. */
  readonly cutTag: string | undefined;
}

// Noncharacters, which no text is meant to hold. Any that it does hold are replaced.
const OPEN = "\uFDD0";
const CLOSE = "\uFDD1";

/** A marker as it is written in a tag or a comment, or as the comment that it is elsewhere. */
export const MARKER = /<!--\uFDD0(\d+)\uFDD1-->|\uFDD0(\d+)\uFDD1/g;

export function skeletonOf(nodes: readonly Sibling[], span: Span): Skeleton {
  const holes: Hole[] = [];
  const anchors: Anchor[] = [];
  let text = "";
  const at = startOfHtml();
  for (const node of nodes) {
    anchors.push({ index: text.length, span: node.span });
    if (node.type === "Text") {
      for (const anchor of node.anchors ?? []) {
        anchors.push({ index: text.length + anchor.index, span: anchor.span });
      }
      const safe = node.text.replace(/[\uFDD0\uFDD1]/g, "\uFFFD");
      text += safe;
      for (const token of tokensOf(safe)) advance(at, token);
      continue;
    }
    const marker = `${OPEN}${holes.push(node) - 1}${CLOSE}`;
    advance(at, OPEN);
    // A comment stays where it stands, even in a table, from which text would be moved out.
    text += at.state === "text" ? `<!--${marker}-->` : marker;
  }
  const cutTag = /^(text|open|comment|raw)$/.test(at.state) ? undefined : at.tag;
  return { text, span, anchors, holes, cutTag };
}

/** Splits a parsed text or attribute value back into its text and its holes. */
export function splitMarkers(text: string, { holes }: Skeleton): (string | Hole)[] {
  const parts: (string | Hole)[] = [];
  let from = 0;
  for (const match of text.matchAll(MARKER)) {
    parts.push(text.slice(from, match.index), holes[Number(match[1] ?? match[2])]!);
    from = match.index + match[0].length;
  }
  return [...parts, text.slice(from)].filter((part) => part !== "");
}
